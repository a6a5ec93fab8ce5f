package rawsmith.parser.checks.creature;

import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BuildLog;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartDefinition;

/** Finds parts that end up with no tissue, and plans that lay a tissue which the creature lacks. */
final class MissingTissueCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        if (!creature.hasKnownBody() || !creature.areLayersKnown()) {
            return;
        }
        for (BuildLog.Step step : creature.buildLog().steps()) {
            String unfilled = "";
            for (Map.Entry<String, PartDefinition> laid :
                    step.result().newTissues().entrySet()) {
                String tissue = laid.getKey();
                // Vanilla passes NONE for the bones of a creature that has none.
                if (tissue.equals("NONE") || findings.hasTissue(tissue)) {
                    continue;
                }
                if (!Placeholders.PLAN.areIn(tissue)) {
                    reportUndefined(step.token(), tissue, laid.getValue(), findings);
                } else if (tissue.compareTo(unfilled) > 0) {
                    unfilled = tissue;
                }
            }
            if (!unfilled.isEmpty()) {
                reportUnfilled(step.token(), unfilled, findings);
            }
        }
        for (Caste caste : creature.castes()) {
            AssembledToken body = caste.lastBody();
            List<PartDefinition> bare = caste.body().bareParts();
            if (body != null && !bare.isEmpty()) {
                reportBare(body, bare, findings);
            }
        }
    }

    private static void reportUndefined(
            AssembledToken call, String tissue, PartDefinition part, CreatureFindings findings) {
        String guess = call.fieldsFrom(2).contains(tissue) ? Spelling.nearest(tissue, findings.tissues()) : null;
        findings.reportWith(
                call,
                call.fieldsFrom(2).indexOf(tissue) + 2,
                Severity.WARNING,
                CreatureChecks.MISSING_TISSUE,
                "The plan " + Quote.of(call.field(1)) + " puts " + Quote.of(tissue) + " on " + Quote.of(part.name())
                        + ", but " + findings.creature()
                        + " has no such tissue. The game will use its first tissue instead; define this one.",
                finding -> finding.didYouMean(guess).causedBy(call.field(1), tissue));
    }

    private static void reportUnfilled(AssembledToken call, String placeholder, CreatureFindings findings) {
        findings.report(
                call,
                CreatureFindings.WHOLE_TOKEN,
                Severity.WARNING,
                Codes.MISSING_ARGUMENT,
                "The plan " + Quote.of(call.field(1)) + " is given too few tissues, so " + placeholder
                        + " is never filled in. Add the rest.");
    }

    private static void reportBare(AssembledToken body, List<PartDefinition> bare, CreatureFindings findings) {
        PartDefinition first = bare.get(0);
        String others = bare.size() == 1 ? " has" : " and " + (bare.size() - 1) + " more have";
        String category = first.category().isEmpty() ? "" : " (category " + Quote.of(first.category()) + ")";
        findings.report(
                body,
                0,
                Severity.WARNING,
                CreatureChecks.MISSING_TISSUE,
                "The part " + Quote.of(first.name()) + category + others
                        + " no tissue. Add layers below the BODY, with a BODY_DETAIL_PLAN or TISSUE_LAYER.");
    }
}
