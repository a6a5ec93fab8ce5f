package rawsmith.parser.checks.creature;

import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;

/** Finds creatures that the game will keep out of the world, and castes with no body. */
final class UnviableCreatureCheck implements CreatureCheck {
    private static final String KEPT_OUT = ", so the game will keep it out of the world. ";

    @Override
    public void check(Creature creature, CreatureFindings findings) {
        if (!creature.arePartsKnown() || !creature.exists()) {
            return;
        }
        if (!creature.hasKnownBody()) {
            report(
                    findings.head(),
                    findings,
                    findings.creature() + " has no body parts" + KEPT_OUT + "Give it a BODY, or DOES_NOT_EXIST.");
            return;
        }
        boolean populated = false;
        for (Caste caste : creature.castes()) {
            populated |= caste.isPopulated();
            AssembledToken declaration = caste.declaration();
            if (declaration != null && !caste.hasBody()) {
                report(
                        declaration,
                        findings,
                        "The caste " + Quote.of(caste.id()) + " has no body parts. Give it a BODY, or put"
                                + " [SELECT_CASTE:ALL] before the one that all castes should share.");
            }
        }
        if (!populated) {
            report(
                    findings.head(),
                    findings,
                    "Every caste of " + findings.creature() + " has a POP_RATIO of 0" + KEPT_OUT + "Raise one.");
        }
    }

    private static void report(AssembledToken token, CreatureFindings findings, String message) {
        findings.report(token, 1, Severity.WARNING, CreatureChecks.UNVIABLE_CREATURE, message);
    }
}
