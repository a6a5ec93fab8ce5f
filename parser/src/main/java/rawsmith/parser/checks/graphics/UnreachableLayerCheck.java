package rawsmith.parser.checks.graphics;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.HiddenLayerFinder;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * In a group only the first layer whose conditions hold is drawn. A layer after one with no conditions is surely a
 * mistake; one whose conditions merely include an earlier layer's is a habit of vanilla's.
 */
final class UnreachableLayerCheck implements ObjectCheck {
    static final ProblemCode CODE = new ProblemCode("unreachable-layer", "A layer can never be drawn.");

    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.mayHaveLayers(object);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        for (LayerSet set : WrittenGraphics.of(object).sets()) {
            for (LayerGroup group : set.groups()) {
                HiddenLayerFinder shadowing = new HiddenLayerFinder();
                for (Layer layer : group.layers()) {
                    Finding finding = fault(layer, shadowing);
                    if (finding != null) {
                        report.accept(finding);
                    }
                }
            }
        }
    }

    private static @Nullable Finding fault(Layer layer, HiddenLayerFinder shadowing) {
        Layer winner = shadowing.next(layer);
        if (winner != null && winner.conditions().isEmpty()) {
            return never(
                            layer,
                            Severity.WARNING,
                            Quote.of(winner.name())
                                    + " comes earlier in its group and has no conditions. Move that layer to the end of the group,"
                                    + " or start a new LAYER_GROUP.")
                    .causedBy("no conditions", winner.name())
                    .seeAlso(winner.token());
        }
        if (winner != null) {
            return never(
                            layer,
                            Severity.INFO,
                            "whenever its conditions hold, so do those of " + Quote.of(winner.name())
                                    + ", earlier in its group. Put the more particular layer first.")
                    .causedBy(slipOf(layer, winner))
                    .seeAlso(winner.token());
        }
        List<Condition> clash = HiddenLayerFinder.contradiction(layer);
        return clash.isEmpty()
                ? null
                : never(
                                layer,
                                Severity.WARNING,
                                "its " + clash.get(0).token().name() + " and its "
                                        + clash.get(1).token().name() + " cannot both hold.")
                        .causedBy(
                                clash.get(0).token().toString(),
                                clash.get(1).token().toString())
                        .seeAlso(clash.get(1).token());
    }

    /**
     * A block of layers is pasted for each colour, limb and creature, with its slip. So the names and the values differ, while
     * the kinds of condition and whether the hidden layer has more of them do not.
     */
    private static String[] slipOf(Layer hidden, Layer winner) {
        List<String> kinds = winner.conditions().stream()
                .map(condition -> condition.token().name())
                .distinct()
                .sorted()
                .toList();
        return new String[] {
            String.join(" ", kinds),
            hidden.conditions().size() == winner.conditions().size() ? "as many" : "more"
        };
    }

    private static Finding never(Layer layer, Severity severity, String reason) {
        return Finding.of(
                Place.of(layer.token(), 1), severity, CODE, Quote.of(layer.name()) + " is never drawn: " + reason);
    }
}
