package rawsmith.parser.syntax;

import java.util.Arrays;

/** Converts between offsets and line numbers, which count from 1. Immutable. */
public final class Lines {
    private final int[] starts;
    private final int textLength;

    Lines(String text) {
        int[] found = new int[64];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == found.length) {
                found = Arrays.copyOf(found, count * 2);
            }
            found[count++] = end + 1;
        }
        starts = Arrays.copyOf(found, count);
        textLength = text.length();
    }

    /** The number of lines, counting the empty one after a final line end. */
    public int count() {
        return starts.length;
    }

    public int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, from 1. A tab counts as one. */
    public int columnAt(int offset) {
        return offset - starts[lineAt(offset) - 1] + 1;
    }

    /** A line without its line end. */
    public Span span(int line) {
        return new Span(starts[line - 1], line < starts.length ? starts[line] - 1 : textLength);
    }
}
