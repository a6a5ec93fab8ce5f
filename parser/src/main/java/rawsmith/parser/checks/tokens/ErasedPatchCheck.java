package rawsmith.parser.checks.tokens;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** A CUT removes an object together with whatever earlier mods have added to it, and the game says nothing. */
public final class ErasedPatchCheck implements WorkspaceCheck {
    public static final ProblemCode CODE =
            new ProblemCode("erased-patch", "A later mod's CUT throws away this mod's patch.");

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        if (workspace.mods().stream().filter(mod -> !mod.isVanilla()).count() < 2) {
            return;
        }
        Set<String> cutIds = new HashSet<>();
        for (RawObject object : meanings.catalog().objects()) {
            if (object.role() == TokenSpec.Role.CUTS) {
                cutIds.add(object.id());
            }
        }
        if (cutIds.isEmpty()) {
            return;
        }
        for (ObjectHistory history : ObjectHistory.of(workspace, meanings.catalog(), cutIds::contains)
                .values()) {
            for (ObjectHistory.Loss loss : history.unsettledLosses()) {
                // A patch that comes after the CUT has no target, and is reported as that.
                if (loss.lost().is(TokenSpec.Role.SELECTS)
                        && loss.lost().place() < loss.cut().place()
                        && !workspace.areOnlyNeighbours(
                                loss.lost().block().head(), loss.cut().block().head())) {
                    report.accept(finding(history, loss, workspace));
                }
            }
        }
    }

    /** At the patch, unless nobody sees the problems of its mod. */
    private static Finding finding(ObjectHistory history, ObjectHistory.Loss loss, Workspace workspace) {
        String patcher = loss.lost().mod().id();
        String cutter = loss.cut().mod().id();
        Token patch = loss.lost().block().head();
        Token cut = loss.cut().block().head();
        String id = Quote.of(history.key().id());
        boolean atPatch = workspace.fileOf(patch).reported();
        String message = atPatch
                ? cutter + " cuts " + id + " later, which throws this patch away."
                : "This throws away the patch that " + patcher + " made to " + id + ".";
        String cure =
                history.exists() ? " Load " + patcher + " after " + cutter + "." : " No order of the two keeps it.";
        return Finding.warning(Place.of(atPatch ? patch : cut, 1), CODE, message + cure)
                .seeAlso(atPatch ? cut : patch)
                .causedBy(patcher, cutter, cure);
    }
}
