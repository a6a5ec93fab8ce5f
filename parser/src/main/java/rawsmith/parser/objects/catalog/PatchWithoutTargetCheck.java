package rawsmith.parser.objects.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.SpellingIndex;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/** Explains a SELECT or CUT that found nothing loaded before it. */
final class PatchWithoutTargetCheck {
    private final Workspace workspace;
    private final List<Catalog.Cut> cuts;
    private final Function<String, List<String>> idsOf;
    private final Map<String, SpellingIndex> candidates = new HashMap<>();

    PatchWithoutTargetCheck(Workspace workspace, List<Catalog.Cut> cuts, Function<String, List<String>> idsOf) {
        this.workspace = workspace;
        this.cuts = cuts;
        this.idsOf = idsOf;
    }

    /** {@code later} is the definition of the patch's ID that loads after it, if there is one. */
    void check(Block patch, @Nullable Block later, Consumer<Finding> report) {
        // A mod may cut an ID before it defines it, in case the game or another mod has it too.
        boolean clearsTheWay = patch.role() == TokenSpec.Role.CUTS && later != null && isOfOneMod(patch, later);
        if (!clearsTheWay) {
            report.accept(finding(patch, later));
        }
    }

    private boolean isOfOneMod(Block one, Block other) {
        return workspace.modOf(one.head()).isTheSameAs(workspace.modOf(other.head()));
    }

    private Finding finding(Block patch, @Nullable Block later) {
        String effect = patch.role() == TokenSpec.Role.CUTS ? "nothing is removed" : "this patch does nothing";
        Finding finding = Finding.warning(
                Place.of(patch.head(), 1),
                Codes.PATCH_WITHOUT_TARGET,
                "No " + SignatureText.words(patch.kind()) + " " + Quote.of(patch.id())
                        + " is loaded before this line, so " + effect + ".");
        if (later != null) {
            Token definition = later.head();
            String cure = !isOfOneMod(patch, later)
                    ? "load that mod first."
                    : definition.file().equals(patch.head().file())
                            ? "move this patch below it."
                            : "a mod's files load by their first line, so give this file one that sorts later.";
            return Finding.warning(finding.place(), finding.code(), finding.message() + " It is defined later: " + cure)
                    .causedBy(
                            "too early",
                            patch.head().file().equals(definition.file()) ? patch.id() : nameOfFile(patch.head()))
                    .seeAlso(definition);
        }
        for (Catalog.Cut cut : cuts) {
            if (cut.id().equals(patch.id())
                    && Schema.get().kindsIn(patch.kind()).contains(cut.kind())) {
                return Finding.warning(finding.place(), finding.code(), finding.message() + " It has been cut.")
                        .causedBy(
                                "cut",
                                patch.head().file().equals(cut.token().file()) ? patch.id() : nameOfFile(cut.token()))
                        .seeAlso(cut.token());
            }
        }
        SpellingIndex ids = candidates.computeIfAbsent(patch.kind(), kind -> {
            List<String> known = idsOf.apply(kind);
            return new SpellingIndex(() -> known);
        });
        String id = patch.id();
        return finding.causedByMissing(patch.kind(), id).guessing(() -> ids.nearest(id));
    }

    private static String nameOfFile(Token token) {
        return String.valueOf(token.file().getFileName());
    }
}
