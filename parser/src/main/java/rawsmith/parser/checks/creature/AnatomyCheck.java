package rawsmith.parser.checks.creature;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Builds each creature's castes once, for the checks of bodies, layers, selectors and castes that all need them. */
final class AnatomyCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE") && object.scope() != null;
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        Survey survey = new Survey(creature, context);
        CreatureFindings reporter = new CreatureFindings(creature, report);
        AssembledToken abandonedAt = survey.abandonedAt;
        if (abandonedAt != null) {
            reporter.report(
                    abandonedAt,
                    0,
                    Severity.WARNING,
                    Codes.EXPANSION_LIMIT,
                    "Building the castes of " + reporter.creature() + " passes the limit of " + Survey.MOST_WORK
                            + " steps here, so its body was not checked.");
            return;
        }
        BodyCheck.run(survey, reporter);
        if (survey.partsKnown && CasteCheck.run(survey, reporter)) {
            SelectorCheck.run(survey, reporter);
            if (survey.layersKnown) {
                LayerCheck.run(survey, reporter);
            }
        }
    }
}
