package rawsmith.parser.checks.creature;

import java.util.Objects;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.creature.BodyBuilder;
import rawsmith.parser.objects.creature.Creature;

/** Finds the bodies in a BODY token whose parts have nothing to connect to. */
final class UnconnectedPartCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        for (BodyFlaw found : BodyFlaw.in(creature, BodyBuilder.Kind.NOTHING_CONNECTS)) {
            findings.report(
                    found.token(),
                    found.field(),
                    Severity.WARNING,
                    CreatureChecks.UNCONNECTED_PART,
                    "No part of " + found.body() + " can connect: " + need(found)
                            + ". List a body that has one before it.");
        }
        // Vanilla gives HUMANOID_JOINTS to dozens of bodies that lack some of the limbs.
        for (BodyFlaw found : BodyFlaw.in(creature, BodyBuilder.Kind.SOME_UNCONNECTED)) {
            findings.report(
                    found.token(),
                    found.field(),
                    Severity.INFO,
                    CreatureChecks.UNCONNECTED_PART,
                    "Some parts of " + found.body() + " are left out: " + need(found) + ".");
        }
    }

    private static String need(BodyFlaw found) {
        return found.part() + " needs an earlier part "
                + Objects.requireNonNull(found.flaw().part().parent()).describe();
    }
}
