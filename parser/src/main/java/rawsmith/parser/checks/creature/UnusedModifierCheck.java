package rawsmith.parser.checks.creature;

import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Creature;

/** Finds colours and other modifiers that are lost because the selection above them is empty. */
final class UnusedModifierCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        if (!creature.hasKnownBody()) {
            return;
        }
        for (AssembledToken modifier : creature.buildLog().unusedModifiers()) {
            boolean ofParts = modifier.name().startsWith("BP_");
            if (ofParts || creature.areLayersKnown()) {
                findings.report(
                        modifier,
                        0,
                        Severity.WARNING,
                        CreatureChecks.UNUSED_MODIFIER,
                        modifier.name() + " is never used, because the selection above it holds no "
                                + (ofParts ? "part" : "tissue layer") + ". Select something that the caste has.");
            }
        }
    }
}
