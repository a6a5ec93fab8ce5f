package rawsmith.parser.checks.world;

import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.ProblemCode;

/** The checks of info.txt, reactions, buildings, entities and materials that the schema alone cannot make. */
public final class WorldChecks {
    static final ProblemCode BAD_MOD_ID = new ProblemCode("bad-mod-id", "The game refuses or alters a mod's ID.");
    static final ProblemCode MISSING_INFO = new ProblemCode("missing-info", "A mod has no info.txt.");
    static final ProblemCode DUPLICATE_MOD = new ProblemCode("duplicate-mod", "Two mods have the same ID.");
    static final ProblemCode MOD_RELATION =
            new ProblemCode("mod-relation", "The mods loaded, or their order, go against a mod's info.txt.");
    static final ProblemCode NOT_PERMITTED =
            new ProblemCode("not-permitted", "No civilization may use a reaction or building.");
    static final ProblemCode BUILDING_LAYOUT =
            new ProblemCode("building-layout", "A building's rows or work location do not fit its size.");
    static final ProblemCode UNMATCHED_LABEL =
            new ProblemCode("unmatched-label", "No material has the class or product that a reagent asks for.");
    static final ProblemCode INEFFECTIVE_TOKEN =
            new ProblemCode("ineffective-token", "Another token, or the lack of one, keeps this one from working.");

    private WorldChecks() {}

    public static List<Check> all() {
        return List.of(
                new ModInfoCheck(),
                new MissingInfoCheck(),
                new BadModIdCheck(),
                new DuplicateModCheck(),
                new ModRelationCheck(),
                new NotPermittedCheck(),
                new BuildingLayoutCheck(),
                new UnmatchedLabelCheck(),
                new ReactionCheck(),
                new PositionColorCheck(),
                new IneffectiveTokenCheck(),
                new PatternCheck());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                MISSING_INFO,
                BAD_MOD_ID,
                DUPLICATE_MOD,
                MOD_RELATION,
                NOT_PERMITTED,
                BUILDING_LAYOUT,
                UNMATCHED_LABEL,
                INEFFECTIVE_TOKEN);
    }
}
