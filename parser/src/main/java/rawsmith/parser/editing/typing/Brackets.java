package rawsmith.parser.editing.typing;

/** Decides what typing a bracket does, from the caret's line alone. */
public final class Brackets {
    private Brackets() {}

    /** Whether "[" typed at a column, from 0, should bring its "]": outside any token, and not in front of a word. */
    public static boolean closes(String line, int column) {
        boolean inToken = line.lastIndexOf('[', column - 1) > line.lastIndexOf(']', column - 1);
        return !inToken && (column == line.length() || line.charAt(column) <= ' ' || line.charAt(column) == '[');
    }

    /** Whether "]" typed at a column should step over the one that is there. */
    public static boolean stepsOver(String line, int column) {
        return line.startsWith("]", column);
    }

    /** Whether Backspace at a column should take the "]" of an empty pair too. */
    public static boolean deletesPair(String line, int column) {
        return line.startsWith("[]", column - 1);
    }
}
