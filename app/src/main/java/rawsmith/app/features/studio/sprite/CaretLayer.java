package rawsmith.app.features.studio.sprite;

import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.Quad;

/**
 * The layer that the caret is in, and what becomes of it.
 *
 * @param part where it lies in the picture; null if it is not there
 * @param sentence what to tell the user
 * @param obstacle the line that keeps everybody from having it; null if somebody can
 */
record CaretLayer(LayerVisibility visibility, Drawing.@Nullable Part part, String sentence, @Nullable Token obstacle) {
    /**
     * Puts the layer's fate in words.
     *
     * @param solution null if none was looked for
     * @param before the individual as the user described it
     */
    static CaretLayer of(
            LayerVisibility visibility, @Nullable LayerSolution solution, Individual before, Drawing drawing) {
        Layer layer = visibility.layer();
        if (solution instanceof LayerSolution.Blocked blocked) {
            String opening = blocked.certain()
                    ? "Nobody has " + layer.name() + " drawn: "
                    : "Nobody was found who has " + layer.name() + " drawn: ";
            return new CaretLayer(visibility, null, opening + blocked.reason() + ".", blocked.cause());
        }
        if (!visibility.isDrawn()) {
            return new CaretLayer(visibility, null, layer.name() + " is not drawn: " + visibility.reason() + ".", null);
        }
        Drawing.Part part = drawing.parts().stream()
                .filter(each -> layer.equals(each.piece().layer()))
                .findFirst()
                .orElse(null);
        String changes = solution instanceof LayerSolution.Shown shown ? changes(before, shown.described()) : "";
        return new CaretLayer(
                visibility,
                part,
                layer.name()
                        + (part == null
                                ? " applies, but its picture is missing"
                                : " is " + visibility.reason() + whyUnseen(part, drawing))
                        + "." + (changes.isEmpty() ? "" : " Changed for it: " + changes + "."),
                null);
    }

    Token token() {
        return visibility.layer().token();
    }

    private static String whyUnseen(Drawing.Part part, Drawing drawing) {
        Quad quad = part.quad();
        boolean painted = false;
        for (int y = quad.y(); y < quad.y() + quad.height(); y++) {
            for (int x = quad.x(); x < quad.x() + quad.width(); x++) {
                if (part.paintedPixel(x, y) != 0) {
                    painted = true;
                    if (part.equals(drawing.partAt(x, y))) {
                        return "";
                    }
                }
            }
        }
        return painted ? ", but later layers cover it" : ", but its cell is empty";
    }

    private static String changes(Individual before, Individual after) {
        Stream<String> putOn = after.items().stream()
                .filter(item -> !before.items().contains(item))
                .map(item -> "with " + item.label());
        Stream<String> takenOff = before.items().stream()
                .filter(item -> !after.items().contains(item))
                .map(item -> "without " + item.label());
        Stream<String> traits = after.traits().keySet().stream()
                .filter(trait -> !after.get(trait).equals(before.get(trait)))
                .sorted(Comparator.comparing(Trait::kind).thenComparing(Trait::phrase))
                .map(trait -> words(trait, after));
        return Stream.of(putOn, takenOff, traits)
                .flatMap(each -> each)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String words(Trait trait, Individual individual) {
        return trait.kind().isYesOrNo()
                ? (individual.is(trait) ? "" : "not ") + trait.phrase()
                : trait.phrase() + " " + individual.get(trait);
    }
}
