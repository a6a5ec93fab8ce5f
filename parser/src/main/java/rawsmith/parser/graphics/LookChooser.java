package rawsmith.parser.graphics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.graphics.layer.Individual;
import rawsmith.parser.graphics.layer.Trait;
import rawsmith.parser.workspace.Workspace;

/** Picks, among a creature's looks, the one that the game would use. */
public final class LookChooser {
    private final Workspace workspace;
    private final List<Look> looks;

    /** The looks are in load order. */
    LookChooser(Workspace workspace, List<Look> looks) {
        this.workspace = workspace;
        this.looks = looks;
    }

    /**
     * The look for a state or a role. A missing texture falls back on DEFAULT, a baby on the child's sprite and a child
     * on the adult's; a portrait, a statue or a role that was asked for has no stand-in.
     */
    public @Nullable Look choose(String asked, Individual individual) {
        boolean haunting = individual.is(Trait.GHOST) && asked.equals(Purpose.DEFAULT);
        String state = haunting ? Purpose.GHOST : asked;
        List<String> roles = Purpose.isState(state) ? rolesOf(individual) : List.of(state);
        List<String> states = Purpose.isTexture(state)
                ? List.of(state, Purpose.DEFAULT)
                : List.of(Purpose.isState(state) ? state : Purpose.DEFAULT);
        for (String each : states) {
            for (String role : roles) {
                for (String caste : List.of(individual.get(Trait.CASTE), "")) {
                    Look look = best(new Purpose(caste, role, each));
                    if (look != null) {
                        return look;
                    }
                }
            }
        }
        return null;
    }

    /** The look that best stands for the creature when nothing is asked; null only if it has none at all. */
    public @Nullable Look usual() {
        List<String> castes =
                looks.stream().map(look -> look.purpose().caste()).distinct().toList();
        for (String caste : castes) {
            Look look = choose(Purpose.DEFAULT, Individual.PLAIN.with(Trait.CASTE, caste));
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
    private @Nullable Look best(Purpose purpose) {
        Look best = null;
        for (Look look : looks) {
            if (look.purpose().equals(purpose) && (best == null || replaces(look, best))) {
                best = look;
            }
        }
        return best;
    }

    private boolean replaces(Look later, Look earlier) {
        return later instanceof Look.Layered
                || !(earlier instanceof Look.Layered)
                || !workspace
                        .modOf(later.token())
                        .root()
                        .equals(workspace.modOf(earlier.token()).root());
    }
}
