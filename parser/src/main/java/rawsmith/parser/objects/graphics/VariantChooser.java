package rawsmith.parser.objects.graphics;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.syntax.Token;

/** Picks, among a creature's variants, the one that the game would use. */
public final class VariantChooser {
    private final Function<Token, Mod> modOf;
    private final List<SpriteVariant> variants;

    /** The variants are in load order. */
    public VariantChooser(Function<Token, Mod> modOf, List<SpriteVariant> variants) {
        this.modOf = modOf;
        this.variants = variants;
    }

    /**
     * The variant for a state or a role. A missing texture falls back on DEFAULT, a baby on the child's sprite and a child
     * on the adult's; a portrait, a statue or a role that was asked for has no stand-in.
     */
    public @Nullable SpriteVariant choose(String asked, Individual individual) {
        boolean haunting = individual.is(Trait.GHOST) && asked.equals(SpriteUse.DEFAULT);
        String state = haunting ? SpriteUse.GHOST : asked;
        List<String> roles = SpriteUse.isState(state) ? rolesOf(individual) : List.of(state);
        List<String> states = SpriteUse.isTexture(state)
                ? List.of(state, SpriteUse.DEFAULT)
                : List.of(SpriteUse.isState(state) ? state : SpriteUse.DEFAULT);
        for (String each : states) {
            for (String role : roles) {
                for (String caste : List.of(individual.get(Trait.CASTE), "")) {
                    SpriteVariant variant = best(new SpriteUse(caste, role, each));
                    if (variant != null) {
                        return variant;
                    }
                }
            }
        }
        return null;
    }

    /** The variant that best stands for the creature when nothing is asked; null only if it has none at all. */
    public @Nullable SpriteVariant usual() {
        List<String> castes = variants.stream()
                .map(variant -> variant.use().caste())
                .distinct()
                .toList();
        for (String caste : castes) {
            SpriteVariant variant = choose(SpriteUse.DEFAULT, Individual.PLAIN.with(Trait.CASTE, caste));
            if (variant != null) {
                return variant;
            }
        }
        return variants.isEmpty() ? null : variants.get(0);
    }

    private static List<String> rolesOf(Individual individual) {
        return switch (individual.get(Trait.AGE)) {
            case Trait.BABY -> List.of(Trait.BABY, Trait.CHILD, "", "VERMIN");
            case Trait.CHILD -> List.of(Trait.CHILD, "", "VERMIN");
            default -> List.of("", "STANDARD", "VERMIN");
        };
    }

    /** The variant for just this use, or null. A later mod wins. Within one mod a layer set wins over a single sprite, and otherwise the later line. */
    public @Nullable SpriteVariant best(SpriteUse use) {
        SpriteVariant best = null;
        for (SpriteVariant variant : variants) {
            if (variant.use().equals(use) && (best == null || replaces(variant, best))) {
                best = variant;
            }
        }
        return best;
    }

    private boolean replaces(SpriteVariant later, SpriteVariant earlier) {
        return later instanceof SpriteVariant.Layered
                || !(earlier instanceof SpriteVariant.Layered)
                || !modOf.apply(later.token())
                        .root()
                        .equals(modOf.apply(earlier.token()).root());
    }
}
