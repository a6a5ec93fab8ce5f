package rawsmith.app.features.studio.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.shared.ContactSheet;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Sheet;

/** Exports what the gallery lists as a contact sheet. */
final class GallerySheets {
    /** More would make a picture that no web page takes. */
    static final int MOST_SPRITES = 2000;

    private GallerySheets() {}

    /** @param game null unless the game's sprite goes before each of the mod's */
    static void export(
            Studio studio, Graphics graphics, List<GalleryEntry> listed, boolean named, @Nullable GameSprites game) {
        List<GalleryEntry> entries =
                listed.stream().filter(entry -> entry.variant() != null).toList();
        if (entries.size() > MOST_SPRITES) {
            studio.workbench()
                    .notices()
                    .show(Notice.info(String.format(
                            Locale.ROOT,
                            "A contact sheet holds up to %,d sprites, and %,d are listed. Search, choose a kind, or list one sprite of each thing.",
                            MOST_SPRITES,
                            entries.size())));
            return;
        }
        SceneBuilder scenes = new SceneBuilder(
                ImageSource.readingOnce(), studio.glyphs().style().getValue().colors());
        Sheet font = studio.glyphs().builtIn();

        Futures.detach(studio.workbench()
                .tasks()
                .run("Drawing a contact sheet", progress -> draw(entries, graphics, game, scenes, progress))
                .thenAccept(drawn -> {
                    if (drawn.isEmpty()) {
                        studio.workbench()
                                .notices()
                                .show(Notice.info("The gallery lists no sprite that can be drawn."));
                    } else {
                        studio.export(new StudioTab.Export(
                                "contact_sheet",
                                named
                                        ? ContactSheet.named(drawn, font)
                                        : ContactSheet.plain(drawn.stream()
                                                .map(ContactSheet.Entry::still)
                                                .toList())));
                    }
                }));
    }

    private static List<ContactSheet.Entry> draw(
            List<GalleryEntry> entries,
            Graphics graphics,
            @Nullable GameSprites game,
            SceneBuilder scenes,
            Tasks.Progress progress) {
        List<ContactSheet.Entry> drawn = new ArrayList<>();
        for (int at = 0; at < entries.size() && !progress.isCancelled(); at++) {
            GalleryEntry entry = entries.get(at);
            String use = entry.detail().replace(", in layers", "").toLowerCase(Locale.ROOT);
            if (game != null) {
                entry.modsVariant()
                        .map(game::replacedBy)
                        .flatMap(variant -> still(game.sprites().graphics(), variant, scenes))
                        .ifPresent(still ->
                                drawn.add(new ContactSheet.Entry(still, List.of(entry.title(), "the game's"))));
            }
            Optional.ofNullable(entry.variant())
                    .flatMap(variant -> still(graphics, variant, scenes))
                    .ifPresent(still -> drawn.add(new ContactSheet.Entry(still, List.of(entry.title(), use))));
            progress.update(at, entries.size());
        }
        return drawn;
    }

    private static Optional<PixelImage> still(Graphics graphics, SpriteVariant variant, SceneBuilder scenes) {
        return Optional.ofNullable(
                GalleryPainter.paint(graphics, variant, scenes, images -> {}).still());
    }
}
