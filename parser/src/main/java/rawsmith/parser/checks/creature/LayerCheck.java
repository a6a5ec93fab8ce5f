package rawsmith.parser.checks.creature;

import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Finds parts that end up with no tissue, and plans that lay a tissue which the creature lacks. */
final class LayerCheck {
    private LayerCheck() {}

    static void run(Survey survey, CreatureFindings reporter) {
        for (Survey.Step step : survey.steps) {
            String unfilled = "";
            for (Map.Entry<String, PartTemplate> laid :
                    step.result().newTissues().entrySet()) {
                String tissue = laid.getKey();
                // Vanilla passes NONE for the bones of a creature that has none.
                if (tissue.equals("NONE") || reporter.hasTissue(tissue)) {
                    continue;
                }
                if (!Placeholders.PLAN.areIn(tissue)) {
                    reportUndefined(step.token(), tissue, laid.getValue(), reporter);
                } else if (tissue.compareTo(unfilled) > 0) {
                    unfilled = tissue;
                }
            }
            if (!unfilled.isEmpty()) {
                reportUnfilled(step.token(), unfilled, reporter);
            }
        }
        for (Caste caste : survey.castes()) {
            AssembledToken body = caste.lastBody;
            List<PartTemplate> bare = caste.anatomy.bareParts();
            if (body != null && !bare.isEmpty()) {
                reportBare(body, bare, reporter);
            }
        }
    }

    private static void reportUndefined(
            AssembledToken call, String tissue, PartTemplate part, CreatureFindings reporter) {
        reporter.report(
                call,
                call.fieldsFrom(2).indexOf(tissue) + 2,
                Severity.WARNING,
                CreatureChecks.MISSING_TISSUE,
                "The plan " + Quote.of(call.field(1)) + " puts " + Quote.of(tissue) + " on " + Quote.of(part.name())
                        + ", but " + reporter.creature()
                        + " has no such tissue. The game will use its first tissue instead; define this one.",
                call.fieldsFrom(2).contains(tissue) ? Spelling.nearest(tissue, reporter.tissues()) : null);
    }

    private static void reportUnfilled(AssembledToken call, String placeholder, CreatureFindings reporter) {
        reporter.report(
                call,
                CreatureFindings.WHOLE_TOKEN,
                Severity.WARNING,
                Codes.MISSING_ARGUMENT,
                "The plan " + Quote.of(call.field(1)) + " is given too few tissues, so " + placeholder
                        + " is never filled in. Add the rest.");
    }

    private static void reportBare(AssembledToken body, List<PartTemplate> bare, CreatureFindings reporter) {
        PartTemplate first = bare.get(0);
        String others = bare.size() == 1 ? " has" : " and " + (bare.size() - 1) + " more have";
        String category = first.category().isEmpty() ? "" : " (category " + Quote.of(first.category()) + ")";
        reporter.report(
                body,
                0,
                Severity.WARNING,
                CreatureChecks.MISSING_TISSUE,
                "The part " + Quote.of(first.name()) + category + others
                        + " no tissue. Add layers below the BODY, with a BODY_DETAIL_PLAN or TISSUE_LAYER.");
    }
}
