package rawsmith.parser.checks.creature;

import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Finds creatures that the game will keep out of the world, and castes with no body or no name. */
final class CasteCheck {
    private static final String KEPT_OUT = ", so the game will keep it out of the world. ";

    private CasteCheck() {}

    /** False if no caste has a body, which leaves nothing else about its parts worth saying. */
    static boolean run(Survey survey, CreatureFindings reporter) {
        boolean embodied = false;
        boolean populated = false;
        boolean named = false;
        for (Caste caste : survey.castes()) {
            embodied |= caste.anatomy.body().size() > 0;
            populated |= caste.populated;
            named |= caste.named;
        }
        if (!survey.exists) {
            return embodied;
        }
        if (!embodied) {
            reporter.report(
                    reporter.head(),
                    1,
                    Severity.WARNING,
                    CreatureChecks.UNVIABLE_CREATURE,
                    reporter.creature() + " has no body parts" + KEPT_OUT + "Give it a BODY, or DOES_NOT_EXIST.");
            return false;
        }
        if (!populated) {
            reporter.report(
                    reporter.head(),
                    1,
                    Severity.WARNING,
                    CreatureChecks.UNVIABLE_CREATURE,
                    "Every caste of " + reporter.creature() + " has a POP_RATIO of 0" + KEPT_OUT + "Raise one.");
        }
        if (!named) {
            reportNameless(reporter.head(), reporter.creature(), reporter);
        }
        for (Caste caste : survey.castes()) {
            AssembledToken declaration = caste.declaration;
            if (declaration != null) {
                checkDeclared(caste, declaration, named, reporter);
            }
        }
        return true;
    }

    private static void checkDeclared(
            Caste caste, AssembledToken declaration, boolean othersNamed, CreatureFindings reporter) {
        if (caste.anatomy.body().size() == 0) {
            reporter.report(
                    declaration,
                    1,
                    Severity.WARNING,
                    CreatureChecks.UNVIABLE_CREATURE,
                    "The caste " + Quote.of(declaration.field(1)) + " has no body parts. Give it a BODY, or put"
                            + " [SELECT_CASTE:ALL] before the one that all castes should share.");
        } else if (othersNamed && !caste.named) {
            reportNameless(declaration, "The caste " + Quote.of(declaration.field(1)), reporter);
        }
    }

    private static void reportNameless(AssembledToken token, String subject, CreatureFindings reporter) {
        reporter.report(
                token,
                1,
                Severity.WARNING,
                Codes.MISSING_TOKEN,
                subject + " has no CASTE_NAME, so the game will call its members \"nothing\". Add one.");
    }
}
