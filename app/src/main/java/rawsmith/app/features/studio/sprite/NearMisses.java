package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.render.scene.Quad;

/**
 * The pixels in sight that were probably meant to be a palette's colour. The game changes only exact matches, so these
 * keep their colour in every row.
 */
record NearMisses(List<Miss> misses) {
    static final NearMisses NONE = new NearMisses(List.of());

    /** The most that red, green and blue may each differ by, of 255. The eye hardly tells such colours apart. */
    static final int NEAR = 8;

    /** A point of the scene, with the RGB that it has and the one that it nearly has. */
    record Miss(int x, int y, Drawing.Part part, int color, int meant) {
        String describe() {
            return String.format(
                    Locale.ROOT,
                    "The pixel at %d, %d of %s is #%06X. The palette has #%06X.",
                    part.imageX(x),
                    part.imageY(y),
                    part.piece().image().getFileName(),
                    color,
                    meant);
        }
    }

    /** A pixel that another palette of its layer has exactly is no miss. */
    static NearMisses find(Drawing drawing, ShownPalette chosen, List<ShownPalette> all) {
        List<Miss> misses = new ArrayList<>();
        int[] colors = chosen.colors(chosen.palette().paintedRow());
        for (Drawing.Part part : drawing.parts()) {
            if (chosen.palette().appliesTo(part.piece())) {
                Set<Integer> exact = all.stream()
                        .filter(each -> each.palette().appliesTo(part.piece()))
                        .flatMap(
                                each -> Arrays.stream(each.colors(each.palette().paintedRow()))
                                        .boxed())
                        .collect(Collectors.toSet());
                addMisses(drawing, part, colors, exact, misses);
            }
        }
        return new NearMisses(misses);
    }

    private static void addMisses(
            Drawing drawing, Drawing.Part part, int[] colors, Set<Integer> exact, List<Miss> misses) {
        Quad quad = part.quad();
        for (int y = quad.y(); y < quad.y() + quad.height(); y++) {
            for (int x = quad.x(); x < quad.x() + quad.width(); x++) {
                int pixel = part.paintedPixel(x, y);
                int color = pixel & 0xFFFFFF;
                int meant = pixel == 0 || exact.contains(color) ? -1 : nearest(color, colors);
                if (meant >= 0 && part.equals(drawing.partAt(x, y))) {
                    misses.add(new Miss(x, y, part, color, meant));
                }
            }
        }
    }

    /** -1 if none is near. */
    private static int nearest(int color, int[] colors) {
        int best = -1;
        int least = NEAR + 1;
        for (int other : colors) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                distance = Math.max(distance, Math.abs(((color >> shift) & 0xFF) - ((other >> shift) & 0xFF)));
            }
            if (distance < least) {
                least = distance;
                best = other;
            }
        }
        return best;
    }

    Optional<Miss> at(int x, int y) {
        return misses.stream().filter(miss -> miss.x == x && miss.y == y).findFirst();
    }
}
