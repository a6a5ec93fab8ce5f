package rawsmith.app.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.mods.workspace.RawFile;

/** The heap with the game loaded, and what is left over after files and sheets have come and gone. */
final class MemoryUse {
    private static final int COUNT = 200;
    private static final int WARM_UP = 20;

    private MemoryUse() {}

    static void report(RunningWindow running) throws IOException, InterruptedException {
        running.settle();
        WindowBenchmark.print("heap with the game loaded and its largest file open: %.0f MB (target 400)", heap());
        List<Path> files =
                RunningWindow.get(() -> running.workbench.analyses().fresh().orElseThrow().workspace().mods().stream()
                        .flatMap(mod -> mod.files().stream())
                        .map(RawFile::path)
                        .filter(path -> running.workbench.documents().find(path).isEmpty())
                        .toList());
        // The first few load classes and fill caches, which is no leak.
        openAndClose(running, files, WARM_UP);
        double heap = heap();
        long textures = textureBytes(running);
        long peak = openAndClose(running, files, COUNT);
        double afterOnce = heap();
        // A file keeps its table of lines once it has been shown. Only a leak grows a second time.
        openAndClose(running, files, COUNT);
        WindowBenchmark.print(
                "after opening and closing %d files and %d sheets: heap %.1f MB, before %.1f MB, and %.1f MB after doing it again; textures %,d bytes, before %,d, at most %,d meanwhile",
                COUNT, COUNT, afterOnce, heap, heap(), textureBytes(running), textures, peak);
    }

    /** Returns the most bytes of textures seen, which shows that the sheets were really drawn. */
    private static long openAndClose(RunningWindow running, List<Path> files, int count)
            throws IOException, InterruptedException {
        Workbench workbench = running.workbench;
        long peak = 0;
        byte[] image;
        try (InputStream sheet =
                MemoryUse.class.getResourceAsStream("/rawsmith/app/bundled/sample-mod/graphics/images/grotto.png")) {
            image = sheet.readAllBytes();
        }
        for (int i = 0; i < count; i++) {
            Path file = files.get(i % files.size());
            Path sheet = Files.write(running.mod.resolveSibling("sheet-" + count + "-" + i + ".png"), image);
            Document document = RunningWindow.get(() -> workbench.documents().open(file))
                    .join()
                    .orElseThrow();
            RunningWindow.get(() -> workbench.project().open(List.of(sheet))).join();
            Thread.sleep(150);
            peak = Math.max(
                    peak,
                    RunningWindow.get(
                                    () -> running.studio.of(workbench).display().textureBytes())
                            .join());
            RunningWindow.get(() -> workbench.documents().close(document)).join();
        }
        running.settle();
        return peak;
    }

    /** Textures that nothing shows are freed after a quiet spell. */
    private static long textureBytes(RunningWindow running) throws InterruptedException {
        Thread.sleep(6000);
        return RunningWindow.get(
                        () -> running.studio.of(running.workbench).display().textureBytes())
                .join();
    }

    private static double heap() throws InterruptedException {
        for (int i = 0; i < 4; i++) {
            // JavaFX frees its copies of collected images only when it next draws an image, which an idle window never
            // does.
            RunningWindow.run(() -> new ImageView(new WritableImage(1, 1)).snapshot(null, null));
            ManagementFactory.getMemoryMXBean().gc();
            Thread.sleep(300);
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
