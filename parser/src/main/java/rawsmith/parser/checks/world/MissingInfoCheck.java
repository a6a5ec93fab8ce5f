package rawsmith.parser.checks.world;

import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.MisnamedInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Span;

/** From version 50 on, the game lists a folder as a mod only if info.txt lies at its top. */
final class MissingInfoCheck implements WorkspaceCheck {
    private static final String NEVER_LISTED = "This mod has no info.txt, so the game will not list it. ";

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        for (Mod mod : workspace.mods()) {
            if (!mod.game() && mod.info() == null) {
                boolean needsOne = workspace.grouping().withoutInfo().contains(mod.root());
                mod.files().stream()
                        .filter(file -> MisnamedInfo.is(file.relativePath()))
                        .findFirst()
                        .map(file -> misnamed(file, mod))
                        .or(() -> mod.files().stream()
                                .filter(file -> needsOne)
                                .findFirst()
                                .map(MissingInfoCheck::absent))
                        .ifPresent(report);
            }
        }
    }

    private static Finding misnamed(RawFile file, Mod mod) {
        String hidden = file.name().regionMatches(true, 0, "info.txt.", 0, "info.txt.".length())
                ? " Windows hides the last ending unless File name extensions is ticked in its View menu."
                : "";
        return Finding.error(
                        startOf(file),
                        WorldChecks.MISSING_INFO,
                        NEVER_LISTED + "Rename " + file.name() + " to info.txt." + hidden)
                .withFix(workspace -> new Fix.Edit(
                        "Rename the file to info.txt",
                        WorkspaceEdit.EMPTY.withMove(file.path(), mod.root().resolve("info.txt"))));
    }

    private static Finding absent(RawFile first) {
        return Finding.error(
                startOf(first),
                WorldChecks.MISSING_INFO,
                NEVER_LISTED + "Add one to the mod's top folder, with its ID, NAME and versions.");
    }

    private static Place startOf(RawFile file) {
        Span header = file.tree().header();
        return new Place.Offsets(file.path(), header == null ? Span.at(0) : header);
    }
}
