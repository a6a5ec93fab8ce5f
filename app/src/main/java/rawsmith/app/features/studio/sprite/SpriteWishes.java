package rawsmith.app.features.studio.sprite;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.syntax.Token;

/**
 * What the user has chosen in the Sprite tab.
 *
 * @param pinned the index of a variant chosen in place of the caret's, or -1
 * @param described the user's own answers, from which each layer at the caret is solved afresh
 * @param unsolved a layer that is not solved, because the user has changed the individual since the caret came to it
 * @param seed of the last shuffle, or null
 * @param row a palette's row to draw in, or null
 * @param material the ID of what items are made of; empty to show them as painted
 */
record SpriteWishes(
        int pinned,
        Individual described,
        @Nullable Token unsolved,
        @Nullable Long seed,
        @Nullable Row row,
        String material) {
    static final SpriteWishes NONE = new SpriteWishes(-1, Individual.PLAIN, null, null, null, "");

    /** One row of the palette with that ID. */
    record Row(String palette, int number) {}

    SpriteWishes withPinned(int index) {
        return new SpriteWishes(index, described, unsolved, seed, row, material);
    }

    SpriteWishes withDescribed(Individual individual, @Nullable Token leftUnsolved) {
        return new SpriteWishes(pinned, individual, leftUnsolved, seed, row, material);
    }

    SpriteWishes withSeed(@Nullable Long newSeed) {
        return new SpriteWishes(pinned, described, unsolved, newSeed, row, material);
    }

    SpriteWishes withRow(@Nullable Row newRow) {
        return new SpriteWishes(pinned, described, unsolved, seed, newRow, material);
    }

    SpriteWishes withMaterial(String id) {
        return new SpriteWishes(pinned, described, unsolved, seed, row, id);
    }

    /** A material lasts; a description, while the caret stays with one creature; a variant or a row, while it stays on one token. */
    SpriteWishes carriedOver(SpriteIndex.@Nullable Focus from, SpriteIndex.@Nullable Focus to) {
        if (from == null
                || to == null
                || !from.variant().owner().equals(to.variant().owner())) {
            return NONE.withMaterial(material);
        }
        return Objects.equals(from.token(), to.token())
                ? this
                : new SpriteWishes(-1, described, null, seed, null, material);
    }
}
