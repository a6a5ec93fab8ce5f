package rawsmith.parser.editing.navigation;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.Location;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.assembly.Expansions;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** An object as the game assembles it, each token with its origin, and what the mods changed from vanilla. */
public final class ResolvedView {
    /** How a token compares with vanilla's version of the object. */
    public enum Change {
        SAME,
        ADDED,
        REMOVED
    }

    /**
     * One token.
     *
     * @param depth how far to indent it; the tokens of a plan or template stand under the token that uses it
     * @param origin where its text is written
     * @param via how it got here, such as "copied from WOLF" or "through GIANT"; empty if it is written in the object
     */
    public record Line(AssembledToken token, int depth, Location origin, String via, Change change) {}

    /** A plan may name templates, which name nothing further; one that did could lead back to itself. */
    private static final int EXPANSION_LEVELS = 2;

    private ResolvedView() {}

    /** The tokens in order, with no comparison. */
    public static List<Line> of(Analysis analysis, RawObject object) {
        ObjectMeaning meaning = analysis.meaning(object);
        ScopedTokens reading = meaning.assembled();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < reading.size(); i++) {
            // A plan's opening token looks just like a use of that plan.
            add(analysis, meaning.assembly(), reading.token(i), reading.depth(i), i == 0 ? 0 : EXPANSION_LEVELS, lines);
        }
        return lines;
    }

    private static void add(
            Analysis analysis, Assembly assembly, AssembledToken token, int depth, int levels, List<Line> lines) {
        lines.add(new Line(
                token,
                depth,
                Location.of(analysis.workspace(), Place.of(token.source())),
                via(assembly, token),
                Change.SAME));
        if (levels > 0) {
            for (AssembledToken inner : Expansions.of(token, analysis.catalog())) {
                add(analysis, assembly, inner, depth + 1, levels - 1, lines);
            }
        }
    }

    private static String via(Assembly assembly, AssembledToken token) {
        Token call = token.call();
        RawObject home = token.home();
        String copied = home != null && assembly.isCopied(token) ? "copied from " + home.id() : "";
        String through = call == null
                ? ""
                : "through "
                        + (call.fieldCount() > 1
                                ? call.field(call.name().endsWith("_TEMPLATE") ? call.fieldCount() - 1 : 1)
                                : "its own CV tokens");
        return copied.isEmpty() || through.isEmpty() ? copied + through : copied + ", " + through;
    }

    /** The tokens, with those that vanilla's version lacks marked as added and its lost ones put back as removed. */
    public static List<Line> againstVanilla(Analysis analysis, RawObject object) {
        Workspace workspace = analysis.workspace();
        Analysis vanilla = Analysis.of(
                new Workspace(workspace.mods().stream().filter(Mod::isVanilla).toList(), workspace.version(), false),
                List.of());
        RawObject original = vanilla.catalog().find(object.kind(), object.id());
        List<Line> after = of(analysis, object);
        if (original == null) {
            return after;
        }
        List<Line> before = of(vanilla, original);
        List<Line> merged = new ArrayList<>();
        int copied = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(texts(before), texts(after)).getDeltas()) {
            merged.addAll(after.subList(copied, delta.getTarget().getPosition()));
            mark(before, delta.getSource().getPosition(), delta.getSource().size(), Change.REMOVED, merged);
            mark(after, delta.getTarget().getPosition(), delta.getTarget().size(), Change.ADDED, merged);
            copied = delta.getTarget().getPosition() + delta.getTarget().size();
        }
        merged.addAll(after.subList(copied, after.size()));
        return merged;
    }

    private static List<String> texts(List<Line> lines) {
        return lines.stream().map(line -> line.token.text()).toList();
    }

    private static void mark(List<Line> lines, int first, int count, Change change, List<Line> into) {
        for (Line line : lines.subList(first, first + count)) {
            into.add(new Line(line.token, line.depth, line.origin, line.via, change));
        }
    }
}
