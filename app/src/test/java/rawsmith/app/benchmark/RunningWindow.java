package rawsmith.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.Features;
import rawsmith.app.window.MainWindow;
import rawsmith.app.window.RawsmithWindow;
import rawsmith.app.workbench.Workbench;

/** The product's window, with every feature, on three modules of vanilla 50.09 as mods, over that game. */
public final class RunningWindow {
    private static final Path GAME = WindowBenchmark.CORPUS.resolve("vanilla-50.09");
    private static final List<String> MODULES =
            List.of("vanilla_creatures_graphics", "vanilla_creatures", "vanilla_materials");
    private static final String LONGEST_FILE = "graphics/graphics_creatures_layered.txt";

    final MainWindow window;
    final Workbench workbench;
    final SharedStudio studio;
    final Path mod;
    final Path longestFile;

    private RunningWindow(MainWindow window, SharedStudio studio, Path mod) {
        this.studio = studio;
        this.window = window;
        this.workbench = window.workbench();
        this.mod = mod;
        longestFile = mod.resolve(LONGEST_FILE);
    }

    public static void main(String[] arguments) {
        try {
            List<String> parts = List.of(arguments);
            RunningWindow running = start(Path.of(arguments[0]));
            if (parts.contains("open")) {
                OpenAndJump.report(running);
            }
            if (parts.contains("underline")) {
                UnderlineLatency.report(running);
            }
            if (parts.contains("keys")) {
                KeyLatency.report(running);
            }
            if (parts.contains("idle")) {
                running.reportIdle();
            }
            if (parts.contains("memory")) {
                MemoryUse.report(running);
            }
        } catch (IOException | InterruptedException | RuntimeException failure) {
            failure.printStackTrace(System.err);
            System.exit(1);
        }
        System.exit(0);
    }

    /** The copies take the places of the game's own modules, and can be edited. */
    private static RunningWindow start(Path scratch) throws IOException, InterruptedException {
        System.setProperty("rawsmith.home", scratch.resolve("home").toString());
        Settings settings = Settings.load();
        new GameOptions(GameOptions.Source.FOLDER, GAME, null).write(settings);
        settings.flush();
        List<Path> paths = new ArrayList<>();
        for (String module : MODULES) {
            paths.add(WindowBenchmark.copy(GAME.resolve("vanilla").resolve(module), scratch.resolve(module)));
        }
        Path mod = paths.get(0);
        paths.add(mod.resolve(LONGEST_FILE));

        SharedStudio studio = new SharedStudio();
        MainWindow window =
                RawsmithWindow.start(paths, () -> Features.all(studio)).join();

        RunningWindow running = new RunningWindow(window, studio, mod);
        running.settle();
        return running;
    }

    /** The file of that name in one of the mods. */
    Path file(String name) {
        return MODULES.stream()
                .map(module -> mod.resolveSibling(module).resolve("objects").resolve(name))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
    }

    CodeArea show(Path file) {
        if (get(() -> workbench.documents().open(file)).join().isEmpty()) {
            throw new IllegalStateException(file + " could not be opened");
        }
        return get(() -> workbench.editors().active().getValue().area());
    }

    static <T> T get(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Waits until everything is loaded and checked, and the panes have had time to follow. */
    void settle() throws InterruptedException {
        while (!get(() -> window.isLoaded() && workbench.analyses().fresh().isPresent())) {
            Thread.sleep(50);
        }
        Thread.sleep(1000);
    }

    /** JavaFX draws only in a pulse, so no pulses means no frames. */
    private void reportIdle() throws InterruptedException {
        Scene scene = get(() -> workbench.editors().active().getValue().area().getScene());
        settle();
        Thread.sleep(8000);
        AtomicInteger pulses = new AtomicInteger();
        Runnable count = pulses::incrementAndGet;
        run(() -> scene.addPostLayoutPulseListener(count));
        Thread.sleep(5000);
        run(() -> scene.removePostLayoutPulseListener(count));
        WindowBenchmark.print("frames in five idle seconds: %d (target 0)", pulses.get());
    }
}
