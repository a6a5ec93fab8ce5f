package rawsmith.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import rawsmith.app.editor.EditorFont;
import rawsmith.app.project.Opening;
import rawsmith.app.store.Settings;
import rawsmith.app.workbench.Futures;

/** Starts the window. */
public final class RawsmithWindow {
    private record Start(Settings settings, Opening opening) {}

    private RawsmithWindow() {}

    /** Opens the paths and returns when the window has closed. */
    public static void launch(List<Path> paths) {
        // Outside the try: if JavaFX fails to start, asking it to exit would wait for ever.
        CompletableFuture<MainWindow> window = start(paths);
        try {
            window.thenCompose(MainWindow::closed).join();
        } finally {
            Platform.exit();
        }
    }

    /** Starts JavaFX and shows the window. The settings and the first files are read while JavaFX loads. */
    public static CompletableFuture<MainWindow> start(List<Path> paths) {
        CompletableFuture<Start> read = CompletableFuture.supplyAsync(() -> {
            Settings settings = Settings.load();
            return new Start(settings, Opening.atStart(paths, settings));
        });
        Platform.setImplicitExit(false);
        Platform.startup(() -> {});
        // Finding and reading fonts is slow and needs no JavaFX thread, so it goes on while the window is put together.
        Futures.detach(CompletableFuture.runAsync(EditorFont::preload));
        return read.thenApplyAsync(RawsmithWindow::show, Platform::runLater);
    }

    private static MainWindow show(Start start) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, start.settings(), new StageDialogs(stage));

        window.show(start.opening(), Features::all);
        return window;
    }
}
