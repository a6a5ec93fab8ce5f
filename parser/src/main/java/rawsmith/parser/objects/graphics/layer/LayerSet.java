package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/**
 * A sprite that is built from layers, with its templates expanded.
 *
 * @param palettes its own palettes, by name
 * @param strayConditions each LG_CONDITION_BP that stands outside a group
 * @param uses each USE_LAYER_SET_TEMPLATE
 * @param skippedUses each use that was left out because the set had grown too large
 */
public record LayerSet(
        Token opener,
        Map<String, PaletteImage> palettes,
        List<LayerGroup> groups,
        List<Token> strayConditions,
        List<Token> uses,
        List<Token> skippedUses) {

    public static final String OPENER = "LAYER_SET";
    public static final String TEMPLATE_USE = "USE_LAYER_SET_TEMPLATE";

    /** The most tokens that templates may add to one set. Vanilla's largest template has a few thousand. */
    public static final int MOST_TEMPLATE_TOKENS = 50_000;

    private static final List<String> LAYER_LINES =
            List.of("CONDITION_", "SHUT_OFF_", "TISSUE_", "BP_", "ITEM_", "USE_PALETTE", "USE_STANDARD_");

    /** Where the tokens of templates come from. */
    public interface Templates {
        /** The template's tokens; none if it is unknown. */
        List<Token> body(String id);
    }

    /** The tokens of each layer set in a creature's block, from its LAYER_SET up to the next. */
    public static List<List<Token>> split(List<Token> block) {
        List<List<Token>> sets = new ArrayList<>();
        int start = -1;
        for (int at = 0; at <= block.size(); at++) {
            if (at == block.size() || block.get(at).name().equals(OPENER)) {
                if (start >= 0) {
                    sets.add(block.subList(start, at));
                }
                start = at;
            }
        }
        return sets;
    }

    /** Reads a LAYER_SET and the tokens that it owns, or a LAYER_SET_TEMPLATE as it is written. */
    public static LayerSet read(List<Token> tokens, Templates templates) {
        return new LayerSetReader(tokens.get(0)).read(tokens, templates);
    }

    /** Whether a token adds to the layer above it, rather than starting something else. */
    public static boolean continuesLayer(Token token) {
        String name = token.name();
        for (String prefix : LAYER_LINES) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** The layer that a LAYER token starts, or that an ARG_ token gives its cell; null for any other token. */
    public @Nullable Layer layerWrittenIn(Token token) {
        for (LayerGroup group : groups) {
            for (Layer layer : group.layers()) {
                if (layer.token().equals(token)
                        || layer.line().source(3).token().equals(token)) {
                    return layer;
                }
            }
        }
        return null;
    }

    /** What becomes of each layer for one individual, in painting order. */
    public List<LayerVisibility> evaluate(Individual individual) {
        List<LayerVisibility> visibilities = new ArrayList<>();
        for (LayerGroup group : groups) {
            Condition.Failure groupFailure = failureOf(group, individual);
            Layer winner = null;
            for (Layer layer : group.layers()) {
                Condition.Failure failure = groupFailure == null ? failureOf(layer, individual) : groupFailure;
                if (failure != null) {
                    visibilities.add(new LayerVisibility(
                            group, layer, LayerVisibility.Outcome.FAILED, failure.reason(), failure.token()));
                } else if (winner != null) {
                    String reason = winner.name() + " comes first in the group";
                    visibilities.add(
                            new LayerVisibility(group, layer, LayerVisibility.Outcome.BEATEN, reason, winner.token()));
                } else {
                    winner = layer;
                    visibilities.add(drawn(group, layer, individual));
                }
            }
        }
        return visibilities;
    }

    private static LayerVisibility drawn(LayerGroup group, Layer layer, Individual individual) {
        SpriteRef sprite = layer.spriteFor(individual);
        Token source = sprite == null ? layer.token() : sprite.token();
        String reason = source.equals(layer.token()) ? "drawn" : "drawn, with the sprite of its TISSUE_SWAP";
        return new LayerVisibility(group, layer, LayerVisibility.Outcome.DRAWN, reason, source);
    }

    private static Condition.@Nullable Failure failureOf(LayerGroup group, Individual individual) {
        ExpandedToken refusal = group.refusal();
        if (refusal != null) {
            return new Condition.Failure(refusal.source(1).token(), "its group is not permitted: " + refusal);
        }
        Condition.Failure failure = firstFailure(group.conditions(), individual);
        return failure == null ? null : new Condition.Failure(failure.token(), "its group: " + failure.reason());
    }

    private static Condition.@Nullable Failure failureOf(Layer layer, Individual individual) {
        return layer.sprite() == null
                ? new Condition.Failure(layer.token(), "its sprite is incomplete")
                : firstFailure(layer.conditions(), individual);
    }

    private static Condition.@Nullable Failure firstFailure(List<Condition> conditions, Individual individual) {
        for (Condition condition : conditions) {
            Condition.Failure failure = condition.test(individual);
            if (failure != null) {
                return failure;
            }
        }
        return null;
    }
}
