package rawsmith.parser.checks.creature;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Finds attacks, abilities and selections that pick no part or layer, and the modifiers that are lost with them. */
final class SelectorCheck {
    /** Looking through every caste for every miss is quadratic, and so many misses are one mistake anyway. */
    private static final int MOST_MISSES = 500;

    private SelectorCheck() {}

    static void run(Survey survey, CreatureFindings reporter) {
        for (Survey.Miss miss : survey.misses.subList(0, Math.min(MOST_MISSES, survey.misses.size()))) {
            if (reporter.wants(miss.token(), severity(miss.token()))) {
                check(miss, survey, reporter);
            }
        }
        for (AssembledToken modifier : survey.idleModifiers) {
            boolean ofParts = modifier.name().startsWith("BP_");
            if (ofParts || survey.layersKnown) {
                reporter.report(
                        modifier,
                        0,
                        Severity.WARNING,
                        CreatureChecks.UNUSED_MODIFIER,
                        modifier.name() + " is never used, because the selection above it holds no "
                                + (ofParts ? "part" : "tissue layer") + ". Select something that the caste has.");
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

    private static void check(Survey.Miss miss, Survey survey, CreatureFindings reporter) {
        AssembledToken token = miss.token();
        Selection selection = miss.selection();
        Selection.Fit fit = selection.fit(miss.nearest());
        Anatomy finished = Survey.nearest(selection, survey.castes());
        boolean elsewhere = selection.fit(finished) == Selection.Fit.FOUND;
        if ((elsewhere && !needsPartsAbove(token)) || isReportedBySchema(token, selection, fit, reporter)) {
            return;
        }
        if (fit == Selection.Fit.NO_TISSUE && !survey.layersKnown) {
            return;
        }
        PartSelector lacking = fit == Selection.Fit.NO_PARENTS ? selection.parents() : selection.parts();
        int field =
                switch (fit) {
                    case NO_PARENTS -> selection.partsField() - 2;
                    case NO_TISSUE -> selection.tissueField();
                    default -> selection.partsField();
                };
        boolean misspelt = !elsewhere && fit.compareTo(Selection.Fit.NO_PARTS) <= 0 && lacking != null;
        String message = (elsewhere ? "At this point the selected castes have no " : reporter.creature() + " has no ")
                + lack(selection, fit) + ", so " + effect(token) + "."
                + (elsewhere
                        ? " Move this below the tokens that add it, in a caste that has it."
                        : otherCriterion(lacking, finished));
        reporter.report(
                token,
                field,
                severity(token),
                CreatureChecks.NO_SUCH_PART,
                message,
                misspelt && lacking != null
                        ? Spelling.nearest(lacking.value(), finished.body().values(lacking.criterion()))
                        : null);
    }

    /** A hint for a word that the body knows, but as another kind of name: GRASP is a type and not a category. */
    private static String otherCriterion(@Nullable PartSelector lacking, Anatomy anatomy) {
        if (lacking != null && anatomy.select(lacking).isEmpty()) {
            for (PartSelector.Criterion other : PartSelector.Criterion.values()) {
                if (!anatomy.select(new PartSelector(other, lacking.value())).isEmpty()) {
                    return " BY_" + other + " would find one.";
                }
            }
        }
        return "";
    }

    /** Whether the schema alone shows the mistake: a type that no part can have, or a tissue that is not defined. */
    private static boolean isReportedBySchema(
            AssembledToken token, Selection selection, Selection.Fit fit, CreatureFindings reporter) {
        String tissue = selection.tissue();
        boolean undefined = tissue != null && !tissue.equals(Anatomy.ANY_TISSUE) && !reporter.hasTissue(tissue);
        return (undefined && !token.name().equals("PLUS_TISSUE_LAYER"))
                || selection.parts().isUnknownType()
                || (fit == Selection.Fit.NO_PARENTS
                        && Objects.requireNonNull(selection.parents()).isUnknownType());
    }

    private static String lack(Selection selection, Selection.Fit fit) {
        String part = "part " + selection.parts().describe();
        PartSelector parents = selection.parents();
        String tissue = selection.tissue();
        if (fit == Selection.Fit.NO_TISSUE && tissue != null) {
            return (tissue.equals(Anatomy.ANY_TISSUE) ? "tissue" : Quote.of(tissue) + " layer") + " on a " + part;
        }
        if (fit == Selection.Fit.NO_PARTS || parents == null) {
            return part;
        }
        return (fit == Selection.Fit.NOT_CHILDREN ? part + " joined directly to a part " : "part ")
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
