package rawsmith.parser.objects.graphics.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/**
 * One picture of a layer set, with what decides whether and how it is drawn.
 *
 * @param sprite null if the line's coordinates are incomplete
 * @param understood false if some of its tokens are not among its conditions, such as a misspelt one
 * @param usesItemPalette whether it takes the colour of the item that it requires
 */
public record Layer(
        ExpandedToken line,
        @Nullable SpriteRef sprite,
        List<Condition> conditions,
        boolean understood,
        List<Swap> swaps,
        List<ExpandedToken> paletteUses,
        boolean usesItemPalette) {

    /** A sprite that stands in for the layer's own while a requirement holds. */
    public record Swap(TraitRequirement when, SpriteRef sprite) {}

    public String name() {
        return line.field(1);
    }

    public Token token() {
        return line.token();
    }

    /** The sprite for one individual: that of the first swap that applies, else the layer's own. */
    public @Nullable SpriteRef spriteFor(Individual individual) {
        for (Swap swap : swaps) {
            if (swap.when().test(individual) == null) {
                return swap.sprite();
            }
        }
        return sprite;
    }

    /** Whether having the item hides the layer. */
    public boolean isShutOffBy(Item item) {
        for (Condition condition : conditions) {
            if (condition instanceof ItemCondition named && named.forbidden() && named.names(item)) {
                return true;
            }
        }
        return false;
    }

    /** The condition that names the item whose colour the layer may take, or null. */
    public @Nullable ItemCondition wornItem() {
        for (Condition condition : conditions) {
            if (condition instanceof ItemCondition item && !item.forbidden()) {
                return item;
            }
        }
        return null;
    }
}
