package rawsmith.app.editing.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.controls.PathActions;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.parser.syntax.Span;

/** Moving tabs along their row, and opening closed ones again. */
public final class TabCommands {
    private static final int MOST_REMEMBERED = 50;

    private final Deque<Path> closed = new ArrayDeque<>();
    private final Map<Path, Integer> carets = new HashMap<>();
    private final Workbench workbench;

    private TabCommands(Workbench workbench) {
        this.workbench = workbench;
    }

    public static void install(Workbench workbench, OpenDocuments documents, EditorTabs editors) {
        TabCommands tabs = new TabCommands(workbench);
        Lists.follow(documents.all(), opened -> tabs.closed.remove(opened.path()), tabs::remember);
        workbench.project().workspaceSettings().subscribe((before, now) -> tabs.closed.clear());
        editors.caret().subscribe(caret -> {
            if (caret != null) {
                tabs.carets.put(caret.path(), caret.offset());
            }
        });
        Commands commands = workbench.commands();
        commands.add(Command.of("file.reopen", MenuGroup.FILE_TABS, "Reopen Closed Tab", tabs::reopen)
                .shortcut("Shortcut+Shift+T"));
        ObservableValue<Boolean> open = editors.active().map(editor -> true).orElse(false);
        commands.add(Command.of("view.tab.left", MenuGroup.VIEW_SIDES, "Move Tab Left", () -> editors.sides()
                        .current()
                        .moveShown(-1))
                .shortcut("Ctrl+Shift+Page Up")
                .enabledWhen(open));
        commands.add(Command.of("view.tab.right", MenuGroup.VIEW_SIDES, "Move Tab Right", () -> editors.sides()
                        .current()
                        .moveShown(1))
                .shortcut("Ctrl+Shift+Page Down")
                .enabledWhen(open));
        editors.sides().setTabMenu((document, row) -> tabs.menu(documents, document, row));
    }

    /** The tab becomes the active one, which is what the commands act on. */
    private List<MenuItem> menu(OpenDocuments documents, Document document, List<Document> row) {
        documents.activate(document);
        List<MenuItem> items = new ArrayList<>(MenuItems.grouped(Stream.of(
                        "file.close",
                        "file.closeOthers",
                        "file.closeAll",
                        "file.reopen",
                        "view.side.move",
                        "view.tab.left",
                        "view.tab.right")
                .map(workbench.commands()::get)
                .toList()));
        List<Document> toTheRight = row.subList(row.indexOf(document) + 1, row.size());
        MenuItem closeRight =
                MenuItems.plain("Close Tabs to the Right", () -> Futures.detach(documents.close(toTheRight)));
        closeRight.setDisable(toTheRight.isEmpty());
        items.add(2, closeRight);
        items.add(new SeparatorMenuItem());
        items.addAll(PathActions.of(document.path(), workbench.tasks()));
        return items;
    }

    private void remember(Document document) {
        closed.push(document.path());
        if (closed.size() > MOST_REMEMBERED) {
            carets.remove(closed.removeLast());
        }
    }

    /** A file that has been renamed or deleted since is passed over. */
    private void reopen() {
        Path path = closed.poll();
        if (path == null) {
            workbench.notices().show(Notice.info("There is no closed tab to reopen."));
        } else if (!Folders.isFile(path) && ZipArchive.holding(path) == null) {
            reopen();
        } else {
            int caret = carets.getOrDefault(path, 0);
            Futures.detach(workbench
                    .documents()
                    .open(path)
                    .thenAccept(opened -> opened.ifPresent(document -> workbench
                            .editors()
                            .reveal(
                                    path,
                                    Span.at(Math.min(caret, document.text().length()))))));
        }
    }
}
