package rawsmith.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.Features;
import rawsmith.app.window.MainWindow;
import rawsmith.app.window.RawsmithWindow;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.mods.load.WorkspaceLoader;

/** The product's window, with every feature, on a mod that holds the largest file of vanilla 50.09, over that game. */
public final class RunningWindow {
    private static final Path GAME = WindowBenchmark.CORPUS.resolve("vanilla-50.09");

    final MainWindow window;
    final Workbench workbench;
    final SharedStudio studio;
    final Path mod;

    private RunningWindow(MainWindow window, SharedStudio studio, Path mod) {
        this.studio = studio;
        this.window = window;
        this.workbench = window.workbench();
        this.mod = mod;
    }

    public static void main(String[] arguments) {
        try {
            List<String> parts = List.of(arguments);
            RunningWindow running = start(Path.of(arguments[0]));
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

    /** A copy of the file's own module is the mod, so it takes that module's place and can be edited. */
    private static RunningWindow start(Path scratch) throws IOException, InterruptedException {
        System.setProperty("rawsmith.home", scratch.resolve("home").toString());
        Settings settings = Settings.load();
        new GameOptions(GameOptions.Source.FOLDER, GAME, null).write(settings);
        settings.flush();
        Path largest;
        try (Stream<Path> files = Files.walk(GAME)) {
            largest = files.filter(file -> file.getFileName().toString().startsWith("graphics_"))
                    .max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow();
        }
        Path module = WorkspaceLoader.modHolding(largest);
        Path mod = scratch.resolve(module.getFileName());
        try (Stream<Path> files = Files.walk(module)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = mod.resolve(module.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }

        SharedStudio studio = new SharedStudio();
        MainWindow window = RawsmithWindow.start(
                        List.of(mod.resolve(module.relativize(largest))), () -> Features.all(studio))
                .join();

        RunningWindow running = new RunningWindow(window, studio, mod);
        running.settle();
        return running;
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
