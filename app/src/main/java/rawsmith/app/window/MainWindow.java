package rawsmith.app.window;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.analysis.CheckedText;
import rawsmith.app.editing.editor.BlockIndent;
import rawsmith.app.editing.editor.CaretBlink;
import rawsmith.app.editing.editor.ChangedLines;
import rawsmith.app.editing.editor.EditCommands;
import rawsmith.app.editing.editor.EditorFont;
import rawsmith.app.editing.editor.Highlighter;
import rawsmith.app.editing.editor.LineNumbers;
import rawsmith.app.editing.editor.LineWrap;
import rawsmith.app.editing.editor.LongLineScroll;
import rawsmith.app.editing.editor.OpeningLine;
import rawsmith.app.editing.editor.SettingsHighlighter;
import rawsmith.app.editing.editor.SideBySide;
import rawsmith.app.editing.editor.TabCommands;
import rawsmith.app.editing.project.FileStatusBar;
import rawsmith.app.editing.project.GameSetup;
import rawsmith.app.editing.project.OpenPlan;
import rawsmith.app.features.find.Find;
import rawsmith.app.features.problems.ProblemMarks;
import rawsmith.app.features.tree.ModTree;
import rawsmith.app.features.tree.TreeMenu;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.mods.settings.ModSettings;

/** The window's life: an editable file in the first frame, everything else after it, and an orderly close. */
public final class MainWindow {
    public static final String EDITABLE = LaunchMarks.EDITABLE;

    private final Stage stage;
    private final BorderPane frame = new WindowFrame();
    private final Scene scene = new Scene(frame);
    private final WindowParts parts;
    private final Menus menus;
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private boolean asking;

    public MainWindow(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        parts = new WindowParts(scene, settings, dialogs);
        menus = new Menus(parts.commands(), scene);
        frame.setTop(emptyBar("menu-bar"));
        frame.setCenter(parts.dock.view());
        frame.setBottom(emptyBar("status-bar"));
        FileCommands files = new FileCommands(parts, parts.documents, parts.project);
        files.install(menus, this::requestClose);
        files.acceptDrops(scene);
        parts.editors.setEmptyHint(() -> new EmptyEditorHint(parts.commands()));
        installEditor();
        stage.setScene(scene);
        Futures.detach(ready.thenRun(new TypedAheadKeys(stage)::release));
        stage.titleProperty().bind(WindowTitle.of(parts));
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        WindowBounds.restore(stage, settings);
    }

    public Workbench workbench() {
        return parts;
    }

    /** Completes when every feature is installed. */
    public CompletableFuture<Boolean> ready() {
        return ready;
    }

    public CompletableFuture<Boolean> closed() {
        return closed;
    }

    /** Whether mods and game have been loaded, as far as they can be. */
    public boolean isLoaded() {
        return ready.isDone() && parts.mods.settled().getValue();
    }

    /** The notices that are up. */
    public List<Notice> notices() {
        return List.copyOf(parts.notices.shown());
    }

    public void show(OpenPlan opening, Supplier<List<Feature>> features) {
        parts.project.start(opening);
        stage.show();
        parts.editors.focus();
        LaunchMarks.print(scene, ready, parts.analyses);
        Frames.afterPainted(scene, () -> {
            parts.project.load();
            install(Stream.concat(Stream.<Feature>of(workbench -> installPanes()), features.get().stream())
                    .iterator());
        });
    }

    /** Closes without asking. */
    public void close() {
        if (!closed.isDone()) {
            WindowBounds.remember(stage, parts.settings());
            parts.closeActions.forEach(action -> guarded("Closing the window", action));
            parts.tasks.stop();
            parts.settings().flush();
            stage.hide();
            closed.complete(true);
        }
    }

    private void requestClose() {
        if (!asking) {
            asking = true;
            Futures.detach(parts.documents
                    .mayDropAll()
                    .exceptionally(Futures.orElse(false))
                    .thenAccept(agreed -> {
                        asking = false;
                        if (agreed) {
                            close();
                        }
                    }));
        }
    }

    private void installEditor() {
        EditorFont.install(parts);
        LineWrap.install(parts);
        EditCommands.install(parts, parts.documents, parts.editors);
        parts.editors.addPlugin(editor -> {
            CheckedText checked = new CheckedText(editor, parts.analyses.checkedOpenFiles());
            editor.addStyler(
                    ModSettings.isItsFile(editor.document().path())
                            ? new SettingsHighlighter()
                            : new Highlighter(checked));
            ProblemMarks.install(editor, checked);
            OpeningLine.install(editor, checked);
        });
        parts.editors.addPlugin(new LineNumbers());
        parts.editors.addPlugin(editor -> ChangedLines.install(editor, parts.tasks));
    }

    /** Controls are slow to make, so the first frame has only the room for them. */
    private static Region emptyBar(String styleClass) {
        Region bar = new Region();
        bar.getStyleClass().add(styleClass);
        return bar;
    }

    private void installPanes() {
        frame.setTop(menus.createBar());
        frame.setBottom(parts.status().view());
        parts.editors.showTabs();
        parts.dock.addOverlay(NoticeView.passing(parts.notices.shown(), parts.editors::focus));
        NoticeView staying = NoticeView.staying(parts.notices.shown(), parts.editors::focus);
        parts.dock.addBar(staying);
        parts.commands().add(staying.goToCommand());
        stage.getIcons().add(AboutBox.icon(128));
        parts.editors.showHintIfEmpty();
        TreeMenu treeMenu = new TreeMenu(parts, parts.mods.workspace());
        PaneHandle tree = parts.dock.add(
                PaneArea.FILES,
                "files",
                "Files",
                () -> new ModTree(parts, treeMenu, parts.mods.workspace(), parts.analyses.checkedAtRest()));
        parts.commands()
                .add(Command.of("navigate.files", MenuGroup.NAVIGATE_GO_TO, "Go to the File Tree", tree::focus)
                        .shortcut("Shortcut+Shift+E"));
        parts.problems();
        TabCommands.install(parts, parts.documents, parts.editors);
        CaretStatus.install(parts);
        PlaceStatus.install(parts);
        parts.editors.addPlugin(new BlockIndent(parts.documents));
        parts.editors.addPlugin(new CaretBlink());
        parts.editors.addPlugin(new LongLineScroll());
        SideBySide.install(parts, parts.documents, parts.editors);
        Find.install(parts, parts.editors);
        GameSetup.install(parts, parts.mods, parts.project);
        parts.editors.addPlugin(new FileStatusBar(parts.mods, parts.project));
        parts.commands()
                .add(Command.of(
                        "help.about", MenuGroup.HELP, "About Rawsmith", () -> parts.about.show(parts.dialogs())));
    }

    /** One feature a turn, so that keys typed meanwhile get through. */
    private void install(Iterator<Feature> features) {
        if (closed.isDone()) {
            return;
        }
        if (features.hasNext()) {
            Feature feature = features.next();
            guarded("Starting " + feature.getClass().getSimpleName(), () -> feature.install(parts));
            Frames.afterNext(scene, () -> install(features));
        } else {
            parts.dock.releaseEmptyAreas();
            ready.complete(true);
        }
    }

    private void guarded(String activity, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError failure) {
            parts.notices.bug(activity, failure);
        }
    }
}
