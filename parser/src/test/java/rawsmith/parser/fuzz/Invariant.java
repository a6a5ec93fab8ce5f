package rawsmith.parser.fuzz;

import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Workspace;

/** What the targets have in common. */
final class Invariant {
    private static final int LONGEST_DELETION = 40;

    private Invariant() {}

    static void check(boolean holds, String invariant) {
        if (!holds) {
            throw new AssertionError("Broken: " + invariant);
        }
    }

    static void checkPlace(Problem problem, Workspace workspace) {
        int length = workspace.file(problem.file()).text().length();
        check(problem.span().end() <= length && problem.line() >= 1, "a problem lies within its file");
    }

    /** The text after a deletion that the text itself picks, so that a finding repeats. */
    static String withoutAStretch(String text) {
        int start = Math.floorMod(text.hashCode(), text.length() + 1);
        int end = Math.min(text.length(), start + 1 + Math.floorMod(text.hashCode() >> 8, LONGEST_DELETION));
        return text.substring(0, start) + text.substring(end);
    }
}
