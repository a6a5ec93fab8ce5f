package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.compare.CopyToPatch;

/** The fixes that turn copies of the game's objects into patches. They take time, so no problem carries them. */
public final class PatchFixes {
    /** Past this the list of fixes would be slow to open, and the file is left to the command. */
    private static final int MOST_COPIES = 100;

    private PatchFixes() {}

    /** Offered on the line that opens a copy. */
    public static List<Fix> at(Analysis whole, Path file, int offset) {
        Analysis analysis = whole.seenFrom(file);
        RawFile raw = analysis.workspace().file(file);
        Block block = raw == null ? null : blockOpenedOnTheLine(analysis, raw, offset);
        if (raw == null || block == null) {
            return List.of();
        }
        CopyToPatch copies = new CopyToPatch(analysis.workspace(), analysis.catalog(), file);
        CopyToPatch.Conversion one = copies.at(raw.tree().span(block.head()).start());
        if (one == null) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>();
        if (!one.refusals().isEmpty()) {
            fixes.add(new Fix.Unavailable(
                    "Why can this copy not become a patch?", one.refusals().get(0)));
        } else if (one.dropped() > 0) {
            fixes.add(new Fix.Edit("Remove this copy, which is the same as the game's", one.edits()));
        } else {
            fixes.add(new Fix.Edit("Keep only the differences, as a patch", one.edits()));
        }
        CopyToPatch.Conversion all =
                copies.copyCount() > 1 && copies.copyCount() <= MOST_COPIES ? copies.ofWholeFile() : one;
        int converted = all.patched() + all.dropped();
        if (converted > 1) {
            String which = converted == copies.copyCount() ? "all " : converted + " of the ";
            fixes.add(new Fix.Edit(
                    "Keep only the differences of " + which + copies.copyCount() + " copies in this file",
                    all.edits()));
        }
        return fixes;
    }

    private static @Nullable Block blockOpenedOnTheLine(Analysis analysis, RawFile raw, int offset) {
        int line = raw.tree().lines().lineAt(offset);
        return analysis.catalog().outline(raw.path()).blocks().stream()
                .filter(block ->
                        block.role() == TokenSpec.Role.DEFINES && raw.tree().line(block.head()) == line)
                .findFirst()
                .orElse(null);
    }
}
