package rawsmith.parser.checks.creature;

import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.ProblemCode;

/** The creature checks and their codes. */
public final class CreatureChecks {
    static final ProblemCode UNCONNECTED_PART =
            new ProblemCode("unconnected-part", "A body part has nothing to connect to.");
    static final ProblemCode DUPLICATE_PART =
            new ProblemCode("duplicate-part", "A body is listed twice, or has two parts with one ID.");
    static final ProblemCode NUMBERED_PARENT =
            new ProblemCode("numbered-parent", "A part connects to one that has a NUMBER.");
    public static final ProblemCode NO_SUCH_PART =
            new ProblemCode("no-such-part", "An attack, ability or selection picks no part or tissue layer.");
    static final ProblemCode UNUSED_MODIFIER =
            new ProblemCode("unused-modifier", "A colour or other modifier follows an empty selection.");
    static final ProblemCode MISSING_TISSUE =
            new ProblemCode("missing-tissue", "A part has no tissue, or is given one that the creature lacks.");
    static final ProblemCode UNVIABLE_CREATURE =
            new ProblemCode("unviable-creature", "A creature or caste has no body, or no caste has any population.");
    static final ProblemCode MISSING_REQUIRED_OBJECT =
            new ProblemCode("missing-required-object", "An object that generated creatures are built from is gone.");

    private CreatureChecks() {}

    public static List<Check> all() {
        return List.of(
                new BodyLimitCheck(),
                new UnconnectedPartCheck(),
                new NumberedParentCheck(),
                new UnviableCreatureCheck(),
                new CasteNameCheck(),
                new NoSuchPartCheck(),
                new UnusedModifierCheck(),
                new MissingTissueCheck(),
                new CreatureColorCheck(),
                new DuplicatePartCheck(),
                new MaterialLimitCheck(),
                new PlanCallCheck(),
                new MissingRequiredObjectCheck(),
                new TemplateMaterialCheck(),
                new VariationCallCheck(),
                new IdleEditCheck());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                UNCONNECTED_PART,
                DUPLICATE_PART,
                NUMBERED_PARENT,
                NO_SUCH_PART,
                UNUSED_MODIFIER,
                MISSING_TISSUE,
                UNVIABLE_CREATURE,
                MISSING_REQUIRED_OBJECT);
    }
}
