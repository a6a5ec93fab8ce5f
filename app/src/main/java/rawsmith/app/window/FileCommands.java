package rawsmith.app.window;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.TransferMode;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.editing.project.OpenProject;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;

/** The File menu: opening, saving and closing. */
final class FileCommands {
    private final Workbench workbench;
    private final OpenDocuments documents;
    private final OpenProject project;

    FileCommands(Workbench workbench, OpenDocuments documents, OpenProject project) {
        this.workbench = workbench;
        this.documents = documents;
        this.project = project;
    }

    void install(Menus menus, Runnable exit) {
        Commands commands = workbench.commands();
        ObservableValue<Boolean> open = documents.active().map(document -> true).orElse(false);
        ObservableValue<Boolean> writable =
                documents.active().map(document -> !document.isReadOnly()).orElse(false);
        commands.add(Command.of("file.open", MenuGroup.FILE_OPEN, "Open File…", this::openFile)
                .shortcut("Shortcut+O"));
        commands.add(Command.of("file.openMod", MenuGroup.FILE_OPEN, "Open Mod Folder…", this::openFolder)
                .shortcut("Shortcut+Shift+O"));
        menus.addSubmenu(MenuGroup.FILE_OPEN, this::recentMenu);
        commands.add(Command.of("file.save", MenuGroup.FILE_SAVE, "Save", withActive(documents::save))
                .shortcut("Shortcut+S")
                .enabledWhen(writable));
        commands.add(Command.of("file.saveAs", MenuGroup.FILE_SAVE, "Save As…", withActive(documents.saver()::saveAs))
                .shortcut("Shortcut+Shift+S")
                .enabledWhen(open));
        commands.add(Command.of("file.saveAll", MenuGroup.FILE_SAVE, "Save All", this::saveAll)
                .shortcut("Shortcut+Alt+S")
                .enabledWhen(open));
        commands.add(Command.of("file.close", MenuGroup.FILE_CLOSE, "Close Tab", withActive(documents::close))
                .shortcut("Shortcut+W", "Ctrl+F4")
                .enabledWhen(open));
        commands.add(Command.of(
                        "file.closeOthers",
                        MenuGroup.FILE_TABS,
                        "Close Other Tabs",
                        withActive(kept -> documents.close(documents.all().filtered(other -> !other.equals(kept)))))
                .enabledWhen(open));
        commands.add(Command.of(
                        "file.closeAll",
                        MenuGroup.FILE_TABS,
                        "Close All Tabs",
                        () -> Futures.detach(documents.close(documents.all())))
                .enabledWhen(open));
        commands.add(Command.of("file.exit", MenuGroup.FILE_EXIT, "Exit", exit).shortcut("Shortcut+Q"));
        commands.add(Command.of(
                "help.sample", MenuGroup.HELP, "Open the Sample Mod", () -> Futures.detach(project.openSample())));
    }

    /** Files and folders dropped anywhere on the window open, unless a pane has its own use for them. */
    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!paths.isEmpty());
            // A dialog that opened within the drop would keep the other program waiting.
            Platform.runLater(() -> project.drop(paths));
        });
    }

    private Runnable withActive(Function<Document, CompletableFuture<Boolean>> action) {
        return () ->
                Futures.detach(action.apply(requireNonNull(documents.active().getValue())));
    }

    private void saveAll() {
        Futures.detach(documents
                .saver()
                .save(documents.all().stream()
                        .filter(each -> each.modified().getValue())
                        .toList()));
    }

    private void openFile() {
        Document active = documents.active().getValue();
        Path folder =
                active == null ? project.modsFolder().getValue() : active.path().getParent();
        workbench
                .dialogs()
                .files()
                .openFile("Open File", folder, "*.txt", "*.zip", "*.png", "*.bmp")
                .ifPresent(file -> {
                    Futures.detach(project.open(List.of(file)).thenAccept(opened -> {
                        if (opened) {
                            project.recent().add(file);
                        }
                    }));
                });
    }

    private void openFolder() {
        Path folder = project.modsFolder().getValue();
        if (folder == null && !project.roots().isEmpty()) {
            folder = project.roots().get(0).getParent();
        }
        workbench.dialogs().files().openFolder("Open Mod Folder", folder).ifPresent(this::open);
    }

    private void open(Path path) {
        Futures.detach(project.open(List.of(path)));
    }

    private Menu recentMenu() {
        Menu menu = new Menu("Open Recent");
        for (Path path : project.recent().list()) {
            menu.getItems().add(MenuItems.plain(path.toString(), () -> open(path)));
        }
        menu.setDisable(menu.getItems().isEmpty());
        menu.getItems().addAll(new SeparatorMenuItem(), MenuItems.plain("Clear the List", project.recent()::clear));
        return menu;
    }
}
