package rawsmith.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.editor.EditorFont;
import rawsmith.app.editing.project.OpenPlan;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.tasks.Futures;

/** Starts the window. */
public final class RawsmithWindow {
    private record Start(Settings settings, OpenPlan opening) {}

    private RawsmithWindow() {}

    /** Opens the paths and returns when the window has closed. */
    public static void launch(List<Path> paths) {
        // Outside the try: if JavaFX fails to start, asking it to exit would wait for ever.
        CompletableFuture<MainWindow> window = start(paths, Features::all);
        try {
            window.thenCompose(MainWindow::closed).join();
        } finally {
            Platform.exit();
        }
    }

    /** Starts JavaFX and shows the window. The settings and the first files are read while JavaFX loads. */
    public static CompletableFuture<MainWindow> start(List<Path> paths, Supplier<List<Feature>> features) {
        CompletableFuture<Start> read = CompletableFuture.supplyAsync(() -> {
            Settings settings = Settings.load();
            return new Start(settings, OpenPlan.atStart(paths, settings));
        });
        Platform.setImplicitExit(false);
        Platform.startup(() -> {});
        // Finding and reading fonts is slow and needs no JavaFX thread, so it goes on while the window is put together.
        Futures.detach(CompletableFuture.runAsync(EditorFont::preload));
        return read.thenApplyAsync(start -> show(start, features), Platform::runLater);
    }

    private static MainWindow show(Start start, Supplier<List<Feature>> features) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, start.settings(), new StageDialogs(stage));

        window.show(start.opening(), features);
        return window;
    }
}
