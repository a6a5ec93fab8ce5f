package rawsmith.app.features.studio.shared;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;

/** Saves a preview as a PNG file, with its transparency and without grid or marks. */
final class PngExport {
    private static final List<Integer> SCALES = List.of(1, 2, 4, 8);

    /** Enlarged pictures are offered up to this side. */
    private static final int LONGEST_ENLARGED = 4096;

    private final Workbench workbench;
    private final Display display;
    private @Nullable Path folder;

    PngExport(Workbench workbench, Display display) {
        this.workbench = workbench;
        this.display = display;
    }

    void run(StudioTab.Export picture) {
        Scene scene = picture.scene();
        Map<String, Integer> choices = new LinkedHashMap<>();
        for (int scale : SCALES) {
            if (scale == 1 || Math.max(scene.width(), scene.height()) * scale <= LONGEST_ENLARGED) {
                choices.put(scale == 1 ? "Actual size" : scale + "×", scale);
            }
        }
        String detail = "It is " + scene.width() + " × " + scene.height() + " pixels at its actual size.";
        Futures.detach(workbench
                .dialogs()
                .ask(
                        "How large should the picture be?",
                        detail,
                        choices.keySet().toArray(String[]::new))
                .thenAccept(choice -> choice.map(choices::get).ifPresent(scale -> askForFile(picture, scale))));
    }

    private void askForFile(StudioTab.Export picture, int scale) {
        String name = picture.name().replaceAll("[^\\p{L}\\p{N}_-]+", "_") + ".png";
        workbench.dialogs().files().saveFile("Export as PNG", folder, name).ifPresent(file -> {
            folder = file.getParent();
            Futures.detach(display.snapshot(picture.scene(), scale).handle((pixels, failure) -> {
                if (failure == null) {
                    write(file, pixels);
                } else {
                    workbench.notices().show(Notice.error(String.valueOf(failure.getMessage())));
                }
                return null;
            }));
        });
    }

    private void write(Path file, PixelImage pixels) {
        Futures.detach(workbench.tasks().run("Exporting " + file.getFileName(), progress -> {
            AtomicSave.write(file, Images.toPng(pixels));
            return workbench.notices().show(Notice.info("Exported " + file + "."));
        }));
    }
}
