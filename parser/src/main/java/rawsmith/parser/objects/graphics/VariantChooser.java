package rawsmith.parser.objects.graphics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;

/** Picks, among a creature's looks, the one that the game would use. */
public final class VariantChooser {
    private final Workspace workspace;
    private final List<SpriteVariant> looks;

    /** The looks are in load order. */
    VariantChooser(Workspace workspace, List<SpriteVariant> looks) {
        this.workspace = workspace;
        this.looks = looks;
    }

    /**
     * The look for a state or a role. A missing texture falls back on DEFAULT, a baby on the child's sprite and a child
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
                    SpriteVariant look = best(new SpriteUse(caste, role, each));
                    if (look != null) {
                        return look;
                    }
                }
            }
        }
        return null;
    }

    /** The look that best stands for the creature when nothing is asked; null only if it has none at all. */
    public @Nullable SpriteVariant usual() {
        List<String> castes =
                looks.stream().map(look -> look.purpose().caste()).distinct().toList();
        for (String caste : castes) {
            SpriteVariant look = choose(SpriteUse.DEFAULT, Individual.PLAIN.with(Trait.CASTE, caste));
            if (look != null) {
                return look;
            }
        }
        return looks.isEmpty() ? null : looks.get(0);
    }

    private static List<String> rolesOf(Individual individual) {
        return switch (individual.get(Trait.AGE)) {
            case Trait.BABY -> List.of(Trait.BABY, Trait.CHILD, "", "VERMIN");
            case Trait.CHILD -> List.of(Trait.CHILD, "", "VERMIN");
            default -> List.of("", "STANDARD", "VERMIN");
        };
    }

    /** A later mod wins. Within one mod a layer set wins over a single sprite, and otherwise the later line. */
    private @Nullable SpriteVariant best(SpriteUse purpose) {
        SpriteVariant best = null;
        for (SpriteVariant look : looks) {
            if (look.purpose().equals(purpose) && (best == null || replaces(look, best))) {
                best = look;
            }
        }
        return best;
    }

    private boolean replaces(SpriteVariant later, SpriteVariant earlier) {
        return later instanceof SpriteVariant.Layered
                || !(earlier instanceof SpriteVariant.Layered)
                || !workspace
                        .modOf(later.token())
                        .root()
                        .equals(workspace.modOf(earlier.token()).root());
    }
}
