package rawsmith.parser.check.creature;

import java.util.function.Consumer;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.check.CheckContext;
import rawsmith.parser.check.ObjectCheck;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Severity;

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
        Reporter reporter = new Reporter(creature, report);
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
