package rawsmith.parser.syntax;

/** A range of characters in a text, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: " + start + " to " + end);
        }
    }

    /** The empty span at an offset. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret at the offset is inside this span or at either end of it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** The part of the text that this span covers. */
    public String of(String text) {
        return text.substring(start, end);
    }
}
