package rawsmith.parser.objects.compare;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.syntax.Token;

/**
 * How one object differs between an old workspace and a new one.
 *
 * @param before where the old one names it; null if it does not
 * @param after the same in the new one
 * @param lines the tokens that differ, each after those that it stands under
 */
public record ObjectChange(
        ObjectKey key, Change change, @Nullable Token before, @Nullable Token after, List<Line> lines) {
    /** What became of an object or a token. A token that is only {@code CHANGED} has changes under it. */
    public enum Change {
        ADDED,
        REMOVED,
        CHANGED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One token.
     *
     * @param text without brackets
     * @param phrase whether it is a line of a text set instead
     * @param source where it is written: in the old workspace if it was removed, else in the new
     */
    public record Line(Change change, int depth, String text, boolean phrase, Token source) {
        /** As in a unified diff: a sign, then the token, indented. */
        public String shown() {
            String sign = change == Change.ADDED ? "+ " : change == Change.REMOVED ? "- " : "  ";
            return sign + "    ".repeat(depth) + (phrase ? text : "[" + text + "]");
        }
    }

    /** The texts of the tokens that were added, or removed. */
    public List<String> tokens(Change wanted) {
        return lines.stream()
                .filter(line -> line.change() == wanted)
                .map(Line::text)
                .toList();
    }
}
