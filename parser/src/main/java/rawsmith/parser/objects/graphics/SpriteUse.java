package rawsmith.parser.objects.graphics;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/**
 * When a creature's sprite is used.
 *
 * @param caste empty for every caste
 * @param role an age, a profession, a position or a special use such as LIST_ICON; empty for none
 * @param state a texture such as DEFAULT or CORPSE, or PORTRAIT, or STATUE
 */
public record SpriteUse(String caste, String role, String state) {
    public static final String DEFAULT = "DEFAULT";
    public static final String GHOST = "GHOST";
    static final String STATUE = "STATUE";

    private static final Set<String> TEXTURES =
            Set.of(DEFAULT, "LAW_ENFORCE", "TAX_ESCORT", "ANIMATED", "ADVENTURER", GHOST, "CORPSE");

    /** Whether the game falls back on DEFAULT where there is no sprite for this state. */
    static boolean isTexture(String word) {
        return TEXTURES.contains(word);
    }

    static boolean isState(String word) {
        return isTexture(word) || word.equals("PORTRAIT") || word.equals(STATUE);
    }

    static SpriteUse ofSprite(String caste, SpriteRef sprite) {
        String name = sprite.line().name();
        String written = sprite.line().field(sprite.lastField() + 2);
        String texture = isTexture(written) ? written : DEFAULT;
        if (isTexture(name)) {
            return new SpriteUse(caste, "", name.equals(DEFAULT) ? texture : name);
        }
        return new SpriteUse(
                caste, sprite.pageField() > 1 ? name + " " + sprite.line().field(1) : name, texture);
    }

    static SpriteUse ofLayerSet(String caste, Token opener) {
        return opener.field(2).isEmpty()
                ? new SpriteUse(caste, "", opener.field(1))
                : new SpriteUse(caste, opener.field(1), opener.field(2));
    }

    /** For what is not a creature: only a name. */
    static SpriteUse named(String name) {
        return new SpriteUse("", name, DEFAULT);
    }

    /** What every individual drawn for this use is like. */
    public Individual individual() {
        Individual individual = caste.isEmpty() ? Individual.PLAIN : Individual.PLAIN.with(Trait.CASTE, caste);
        if (role.equals(Trait.CHILD) || role.equals(Trait.BABY)) {
            individual = individual.with(Trait.AGE, role);
        }
        return state.equals(GHOST) ? individual.with(Trait.GHOST, Trait.YES) : individual;
    }

    // Written out because a record's own are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpriteUse use
                && caste.equals(use.caste)
                && role.equals(use.role)
                && state.equals(use.state);
    }

    @Override
    public int hashCode() {
        return (caste.hashCode() * 31 + role.hashCode()) * 31 + state.hashCode();
    }

    public String label() {
        return Stream.of(caste, role, state.equals(DEFAULT) && !role.isEmpty() ? "" : state)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
