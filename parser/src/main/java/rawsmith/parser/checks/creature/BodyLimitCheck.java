package rawsmith.parser.checks.creature;

import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyBuilder;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartTree;

/** Says when a creature's body is too large, or its castes too many, to be checked. */
final class BodyLimitCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        AssembledToken pastLimit = creature.buildLog().pastLimit();
        if (pastLimit != null) {
            findings.report(
                    pastLimit,
                    0,
                    Severity.WARNING,
                    Codes.EXPANSION_LIMIT,
                    "Building the castes of " + findings.creature() + " passes the limit of " + Creature.MOST_STEPS
                            + " steps here, so its body was not checked.");
        }
        for (BodyFlaw found : BodyFlaw.in(creature, BodyBuilder.Kind.TOO_MANY_PARTS)) {
            findings.report(
                    found.token(),
                    found.field(),
                    Severity.WARNING,
                    Codes.EXPANSION_LIMIT,
                    found.part() + " of " + found.body() + " takes the body to the limit of " + PartTree.MOST_PARTS
                            + " parts, so it was not checked further.");
        }
    }
}
