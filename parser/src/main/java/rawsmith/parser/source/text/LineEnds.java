package rawsmith.parser.source.text;

/** How the lines of a file end on disk. */
public enum LineEnds {
    LF("LF", "\n"),
    CRLF("CRLF", "\r\n"),
    CR("CR", "\r"),
    /** More than one kind; each line keeps its own. */
    MIXED("Mixed", "\n");

    private final String label;
    private final String characters;

    LineEnds(String label, String characters) {
        this.label = label;
        this.characters = characters;
    }

    public String label() {
        return label;
    }

    String characters() {
        return characters;
    }

    /** The text with every CRLF and lone CR turned into LF. */
    public static String normalise(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
