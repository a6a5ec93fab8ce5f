package rawsmith.parser.checks.creature;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyState;
import rawsmith.parser.objects.creature.BuildLog;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartSelection;
import rawsmith.parser.objects.creature.PartSelector;

/** Finds attacks, abilities and selections that pick no part or layer. */
final class NoSuchPartCheck implements CreatureCheck {
    /** Looking through every caste for every miss is quadratic, and so many misses are one mistake anyway. */
    private static final int MOST_MISSES = 500;

    @Override
    public void check(Creature creature, CreatureFindings findings) {
        if (!creature.hasKnownBody()) {
            return;
        }
        List<BuildLog.EmptySelection> misses = creature.buildLog().emptySelections();
        for (BuildLog.EmptySelection miss : misses.subList(0, Math.min(MOST_MISSES, misses.size()))) {
            if (findings.wants(miss.token(), severity(miss.token()))) {
                explain(miss, creature, findings);
            }
        }
    }

    // A selection that adds nothing is a habit of vanilla's, and harmless until a modifier is lost to it.
    private static Severity severity(AssembledToken token) {
        String name = token.name();
        boolean harmless = name.startsWith("PLUS_") || name.startsWith("SET_") || name.startsWith("SELECT_");
        return harmless || name.equals("RELSIZE") ? Severity.INFO : Severity.WARNING;
    }

    // The game logs these as it reads them. When it looks for the parts of the others is not known.
    private static boolean needsPartsAbove(AssembledToken token) {
        return switch (token.name()) {
            case "CDI", "SECRETION", "RETRACT_INTO_BP", "ROOT_AROUND" -> false;
            default -> true;
        };
    }

    private static void explain(BuildLog.EmptySelection miss, Creature creature, CreatureFindings findings) {
        AssembledToken token = miss.token();
        PartSelection selection = miss.selection();
        PartSelection.Fit fit = selection.fit(miss.nearest());
        BodyState finished = selection.nearestAmong(creature.castes());
        boolean elsewhere = selection.fit(finished) == PartSelection.Fit.FOUND;
        if ((elsewhere && !needsPartsAbove(token)) || isReportedBySchema(token, selection, fit, findings)) {
            return;
        }
        if (fit == PartSelection.Fit.NO_TISSUE && !creature.areLayersKnown()) {
            return;
        }
        PartSelector lacking = fit == PartSelection.Fit.NO_PARENTS ? selection.parents() : selection.parts();
        int field =
                switch (fit) {
                    case NO_PARENTS -> selection.partsField() - 2;
                    case NO_TISSUE -> selection.tissueField();
                    default -> selection.partsField();
                };
        boolean misspelt = !elsewhere && fit.compareTo(PartSelection.Fit.NO_PARTS) <= 0 && lacking != null;
        String message = (elsewhere ? "At this point the selected castes have no " : findings.creature() + " has no ")
                + lack(selection, fit) + ", so " + effect(token) + "."
                + (elsewhere
                        ? " Move this below the tokens that add it, in a caste that has it."
                        : otherCriterion(lacking, finished));
        String guess = misspelt && lacking != null
                ? Spelling.nearest(lacking.value(), finished.parts().values(lacking.criterion()))
                : null;
        findings.reportWith(
                token, field, severity(token), CreatureChecks.NO_SUCH_PART, message, finding -> finding.didYouMean(
                                guess)
                        .causedBy(token.name(), lack(selection, fit), elsewhere ? "too early" : ""));
    }

    /** A hint for a word that the body knows, but as another kind of name: GRASP is a type and not a category. */
    private static String otherCriterion(@Nullable PartSelector lacking, BodyState body) {
        if (lacking != null && body.select(lacking).isEmpty()) {
            for (PartSelector.Criterion other : PartSelector.Criterion.values()) {
                if (!body.select(new PartSelector(other, lacking.value())).isEmpty()) {
                    return " BY_" + other + " would find one.";
                }
            }
        }
        return "";
    }

    /** Whether the schema alone shows the mistake: a type that no part can have, or a tissue that is not defined. */
    private static boolean isReportedBySchema(
            AssembledToken token, PartSelection selection, PartSelection.Fit fit, CreatureFindings findings) {
        String tissue = selection.tissue();
        boolean undefined = tissue != null && !tissue.equals(BodyState.ANY_TISSUE) && !findings.hasTissue(tissue);
        return (undefined && !token.name().equals("PLUS_TISSUE_LAYER"))
                || selection.parts().isUnknownType()
                || (fit == PartSelection.Fit.NO_PARENTS
                        && Objects.requireNonNull(selection.parents()).isUnknownType());
    }

    private static String lack(PartSelection selection, PartSelection.Fit fit) {
        String part = "part " + selection.parts().describe();
        PartSelector parents = selection.parents();
        String tissue = selection.tissue();
        if (fit == PartSelection.Fit.NO_TISSUE && tissue != null) {
            return (tissue.equals(BodyState.ANY_TISSUE) ? "tissue" : Quote.of(tissue) + " layer") + " on a " + part;
        }
        if (fit == PartSelection.Fit.NO_PARTS || parents == null) {
            return part;
        }
        return (fit == PartSelection.Fit.NOT_CHILDREN ? part + " joined directly to a part " : "part ")
                + parents.describe();
    }

    private static String effect(AssembledToken token) {
        return switch (token.name()) {
            case "ATTACK" -> "the game leaves out the attack " + Quote.of(token.field(1));
            case "TISSUE_LAYER", "TISSUE_LAYER_OVER", "TISSUE_LAYER_UNDER" -> "the game leaves out the layer";
            case "CDI" -> "it can never use this ability";
            default -> "this " + token.name() + " does nothing";
        };
    }
}
