package rawsmith.parser.checks.rules;

import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.ProblemCode;

/** The checks of the schema's rules, and their codes: one for each kind of rule. */
public final class RuleChecks {
    static final ProblemCode UNMET_NEED =
            new ProblemCode("unmet-need", "Something loads, but lacks a token without which it does not work.");
    static final ProblemCode CONFLICTING_TOKENS =
            new ProblemCode("conflicting-tokens", "Two tokens load, but do not work together.");
    static final ProblemCode UNSAFE_VALUE =
            new ProblemCode("unsafe-value", "A number loads, but crashes the game or does not do what it seems to.");
    static final ProblemCode UNUSABLE_TOKEN =
            new ProblemCode("unusable-token", "A token or an option loads, but does harm or nothing where it stands.");
    static final ProblemCode REPEATED_TOKEN =
            new ProblemCode("repeated-token", "A token is written twice where the game keeps only one.");

    private RuleChecks() {}

    public static List<Check> all() {
        return List.of(new RuleRunner());
    }

    public static List<ProblemCode> codes() {
        return List.of(UNMET_NEED, CONFLICTING_TOKENS, UNSAFE_VALUE, UNUSABLE_TOKEN, REPEATED_TOKEN);
    }
}
