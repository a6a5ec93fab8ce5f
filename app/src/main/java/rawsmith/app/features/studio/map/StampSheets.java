package rawsmith.app.features.studio.map;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.sheet.SheetSource;
import rawsmith.app.features.studio.sheet.ShownSheet;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Tint;

/** The sheets that stamps name, kept in step with their images and their tile pages. */
final class StampSheets {
    private final ImageSet images;
    private final Map<String, SheetSource> sources = new HashMap<>();
    private final Map<String, Cut> cuts = new HashMap<>();

    private final Map<String, Cut> pictures = new HashMap<>();
    private long picturesLearnt;

    private record Cut(Sheet sheet, Tint plain) {}

    StampSheets(ImageLibrary library, Runnable onChange) {
        images = library.newSet(onChange);
    }

    static String nameOf(SheetSource source) {
        return source instanceof SheetSource.Loose ? source.toString() : source.name();
    }

    /** Forgets every sheet, and learns those of a stored map. */
    void restore(StoredMap stored) {
        cuts.clear();
        sources.clear();
        sources.putAll(stored.sources());
        pictures.clear();
        stored.pictures().forEach((name, picture) -> pictures.put(name, new Cut(picture, Tint.NONE)));
    }

    StoredMap store(TileMap map) {
        return new StoredMap(
                map,
                sources,
                pictures.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, picture -> picture.getValue()
                        .sheet())));
    }

    /** Takes up the images and sizes that tile pages have now. Of pages with one ID, that with the same image counts, or else the last. */
    void follow(Graphics graphics) {
        Map<String, SheetSource> now = new HashMap<>();
        for (Page page : sources.isEmpty() ? List.<Page>of() : graphics.pages()) {
            SheetSource known = sources.get(page.id());
            Path image = known == null || !page.hasGrid() ? null : graphics.imageOf(page);
            SheetSource found = now.get(page.id());
            if (known != null
                    && image != null
                    && (found == null || !found.image().equals(known.image()))) {
                now.put(page.id(), new SheetSource.OfPage(page.id(), image, page.columns(), page.rows()));
            }
        }
        now.forEach((name, source) -> {
            if (!source.equals(sources.put(name, source))) {
                cuts.remove(name);
            }
        });
    }

    /** Takes note of how a sheet is cut now, and gives the name by which stamps know it. */
    String learn(ShownSheet shown) {
        SheetSource source = shown.source();
        String name = nameOf(source);
        sources.put(name, source);
        cuts.put(name, new Cut(shown.sheet(), source.plain(shown.sheet().image())));
        return name;
    }

    /** Keeps a picture that comes from no file, and gives the name by which stamps know it. */
    String learn(Sheet picture) {
        String name = "picture " + picturesLearnt++;
        pictures.put(name, new Cut(picture, Tint.NONE));
        return name;
    }

    /** Forgets all pictures but these. Unlike a sheet, a picture cannot be read again. */
    void keepPictures(Set<String> names) {
        pictures.keySet().retainAll(names);
    }

    /** Equal for as long as these sheets look the same. */
    Object edition(Set<String> names) {
        return names.stream().map(cuts::get).toList();
    }

    /** Holds the images of these sheets alone, and takes up any that have changed. */
    void use(Set<String> names) {
        Map<String, SheetSource> used = new HashMap<>(sources);
        used.keySet().retainAll(names);
        cuts.keySet().retainAll(names);
        images.use(used.values().stream().map(SheetSource::image).toList());
        used.forEach((name, source) -> {
            // While an image is missing or half written, its stamps keep their last look.
            PixelImage image = images.get(source.image()).image();
            Cut cut = cuts.get(name);
            if (image != null && (cut == null || !cut.sheet().image().equals(image))) {
                cuts.put(name, new Cut(source.cut(image), source.plain(image)));
            }
        });
    }

    /** Null while the sheet is not there, or no longer has the tile. */
    @Nullable
    Sprite sprite(Stamp stamp, long frame) {
        Cut cut = cuts.getOrDefault(stamp.sheet(), pictures.get(stamp.sheet()));
        Stamp.Pose pose = stamp.pose(frame);
        if (cut == null || !cut.sheet().contains(pose.column(), pose.row(), 1, 1)) {
            return null;
        }
        Tint tint = stamp.tint();
        return cut.sheet()
                .tiles(pose.column(), pose.row(), 1, 1)
                .with(pose.transform())
                .with(tint == null ? cut.plain() : tint);
    }
}
