package rawsmith.parser.checks.creature;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Finds the bodies in a BODY token that are listed twice or do not join up. */
final class BodyCheck {
    private BodyCheck() {}

    static void run(Survey survey, CreatureFindings reporter) {
        for (Survey.Step step : survey.steps) {
            if (step.token().name().equals("BODY")) {
                findRepeats(step.token(), reporter);
                for (BodyBuilder.Flaw flaw : step.result().newFlaws()) {
                    report(step.token(), flaw, reporter);
                }
            }
        }
    }

    private static void findRepeats(AssembledToken token, CreatureFindings reporter) {
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < token.fieldCount() && !token.field(i).isEmpty(); i++) {
            if (!seen.add(token.field(i))) {
                reporter.report(
                        token,
                        i,
                        Severity.WARNING,
                        CreatureChecks.DUPLICATE_PART,
                        "The body " + Quote.of(token.field(i)) + " is already in this list. Remove one.");
            }
        }
    }

    private static void report(AssembledToken token, BodyBuilder.Flaw flaw, CreatureFindings reporter) {
        int field = flaw.listed() + 1;
        String body = Quote.of(token.field(field));
        String part = Quote.of(flaw.part().name());
        switch (flaw.kind()) {
            case NOTHING_CONNECTS ->
                reporter.report(
                        token,
                        field,
                        Severity.WARNING,
                        CreatureChecks.UNCONNECTED_PART,
                        "No part of " + body + " can connect: " + need(flaw) + ". List a body that has one before it.");
            // Vanilla gives HUMANOID_JOINTS to dozens of bodies that lack some of the limbs.
            case SOME_UNCONNECTED ->
                reporter.report(
                        token,
                        field,
                        Severity.INFO,
                        CreatureChecks.UNCONNECTED_PART,
                        "Some parts of " + body + " are left out: " + need(flaw) + ".");
            case NUMBERED_PARENT ->
                reporter.report(
                        token,
                        field,
                        Severity.WARNING,
                        CreatureChecks.NUMBERED_PARENT,
                        part + " of " + body + " connects to "
                                + Quote.of(Objects.requireNonNull(flaw.parent()).name())
                                + ", which has a NUMBER. The game sets that to 1; define the parents one by one.");
            case TOO_MANY_PARTS ->
                reporter.report(
                        token,
                        field,
                        Severity.WARNING,
                        Codes.EXPANSION_LIMIT,
                        part + " of " + body + " takes the body to the limit of " + Body.MOST_PARTS
                                + " parts, so it was not checked further.");
        }
    }

    private static String need(BodyBuilder.Flaw flaw) {
        return Quote.of(flaw.part().name()) + " needs an earlier part "
                + Objects.requireNonNull(flaw.part().parent()).describe();
    }
}
