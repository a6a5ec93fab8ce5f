package rawsmith.app.features.release;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Scene;

/** Makes a picture for the Workshop from a mod's own sprites. It reads images, so keep it off the JavaFX thread. */
final class SpriteCollage {
    static final int SIDE = 512;

    private static final int MOST_SPRITES = 9;
    private static final int MARGIN = 16;
    private static final int GAP = 12;
    private static final int CENTRE_COLOUR = 0x3A4150;
    private static final int EDGE_COLOUR = 0x171A21;

    /** In the order in which they are offered. The other states of a creature are such as its corpse and its child. */
    private enum Group {
        CREATURES,
        PORTRAITS,
        THINGS,
        TILES,
        OTHER_STATES
    }

    private record Candidate(Group group, SpriteVariant variant) {}

    private final SpriteIndex sprites;
    private final ColorScheme colors;
    private final List<Candidate> candidates = new ArrayList<>();
    private int next;

    SpriteCollage(Analysis analysis, Mod mod) {
        Workspace workspace = analysis.workspace();
        sprites = SpriteIndex.of(analysis.meanings(), null);
        colors = SceneBuilder.usualColors(workspace.version());
        for (SpriteOwner owner : sprites.owners()) {
            List<SpriteVariant> own = sprites.variantsOf(owner).stream()
                    .filter(variant -> workspace.modOf(variant.token()).root().equals(mod.root()))
                    .toList();
            if (owner.kind().equals(SpriteOwner.CREATURE)) {
                own.forEach(variant -> candidates.add(new Candidate(groupOf(variant.use()), variant)));
            } else if (!own.isEmpty()) {
                candidates.add(new Candidate(
                        owner.kind().equals(SpriteOwner.BUILT_IN) ? Group.TILES : Group.THINGS, own.get(0)));
            }
        }
        candidates.sort(Comparator.comparing(Candidate::group));
    }

    private static Group groupOf(SpriteUse use) {
        if (use.role().isEmpty() && use.state().equals(SpriteUse.DEFAULT)) {
            return Group.CREATURES;
        }
        return use.role().isEmpty() && use.state().equals("PORTRAIT") ? Group.PORTRAITS : Group.OTHER_STATES;
    }

    /** A picture of the next few sprites of one group; null if the mod has none that can be drawn. */
    synchronized @Nullable PixelImage next() {
        List<PixelImage> drawn = new ArrayList<>();
        SceneBuilder scenes = new SceneBuilder(ImageSource.readingOnce(), colors);
        Group group = null;
        for (int tried = 0; tried < candidates.size() && drawn.size() < MOST_SPRITES; tried++) {
            Candidate candidate = candidates.get(next);
            if (!drawn.isEmpty() && candidate.group() != group) {
                break;
            }
            group = candidate.group();
            next = (next + 1) % candidates.size();
            PreparedSprite prepared = sprites.graphics().prepare(candidate.variant());
            Scene scene = scenes.draw(prepared.picture(prepared.complete(Individual.PLAIN)))
                    .scene();
            PixelImage picture = scene == null ? null : SmallPictures.of(scene);
            if (picture != null
                    && !isBlank(picture)
                    && drawn.stream().noneMatch(other -> other.pixels().equals(picture.pixels()))) {
                drawn.add(picture);
            }
        }
        return drawn.isEmpty() ? null : arranged(drawn);
    }

    private static boolean isBlank(PixelImage picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .allMatch(i -> picture.argb(i % picture.width(), i / picture.width()) >>> 24 == 0);
    }

    /** In a grid that is as square as can be, with a short last row centred. */
    private static PixelImage arranged(List<PixelImage> pictures) {
        int[] canvas = new int[SIDE * SIDE];
        Arrays.setAll(canvas, i -> {
            double distance = Math.hypot(i % SIDE - SIDE / 2.0, Math.floorDiv(i, SIDE) - SIDE / 2.0);
            return blend(CENTRE_COLOUR, EDGE_COLOUR, Math.min(255, (int) (distance * 360 / SIDE)));
        });
        int columns = (int) Math.ceil(Math.sqrt(pictures.size()));
        int rows = (pictures.size() + columns - 1) / columns;
        int cell = (SIDE - 2 * MARGIN) / columns;
        for (int i = 0; i < pictures.size(); i++) {
            int inRow = Math.min(columns, pictures.size() - i / columns * columns);
            int x = (SIDE - inRow * cell) / 2 + i % columns * cell + cell / 2;
            int y = (SIDE - rows * cell) / 2 + i / columns * cell + cell / 2;
            paint(pictures.get(i), canvas, x, y, cell - GAP);
        }
        return PixelImage.wrap(SIDE, SIDE, canvas);
    }

    /** Enlarges only by whole numbers, which keeps the pixels square. */
    private static void paint(PixelImage picture, int[] canvas, int centreX, int centreY, int room) {
        double fit = (double) room / Math.max(picture.width(), picture.height());
        double scale = fit < 1 ? fit : Math.floor(fit);
        int width = (int) (picture.width() * scale);
        int height = (int) (picture.height() * scale);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int argb = picture.argb(x * picture.width() / width, y * picture.height() / height);
                int at = (centreY - height / 2 + y) * SIDE + centreX - width / 2 + x;
                canvas[at] = blend(canvas[at], argb, argb >>> 24);
            }
        }
    }

    private static int blend(int below, int above, int alpha) {
        int blended = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            blended |= ((((below >> shift) & 0xFF) * (255 - alpha) + ((above >> shift) & 0xFF) * alpha) / 255) << shift;
        }
        return blended;
    }
}
