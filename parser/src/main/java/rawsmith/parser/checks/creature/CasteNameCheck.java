package rawsmith.parser.checks.creature;

import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;

/** Finds castes with no CASTE_NAME. If none has one, that is one problem of the creature. */
final class CasteNameCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        if (!creature.hasKnownBody() || !creature.exists()) {
            return;
        }
        boolean anyNamed = false;
        for (Caste caste : creature.castes()) {
            anyNamed |= caste.name() != null;
        }
        if (!anyNamed) {
            report(findings.head(), findings.creature(), findings);
            return;
        }
        for (Caste caste : creature.castes()) {
            AssembledToken declaration = caste.declaration();
            if (declaration != null && caste.hasBody() && caste.name() == null) {
                report(declaration, "The caste " + Quote.of(caste.id()), findings);
            }
        }
    }

    private static void report(AssembledToken token, String subject, CreatureFindings findings) {
        findings.report(
                token,
                1,
                Severity.WARNING,
                Codes.MISSING_TOKEN,
                subject + " has no CASTE_NAME, so the game will call its members \"nothing\". Add one.");
    }
}
