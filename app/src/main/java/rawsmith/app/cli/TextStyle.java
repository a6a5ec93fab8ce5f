package rawsmith.app.cli;

/** How a piece of a line looks on a terminal that shows colour. */
enum TextStyle {
    PLAIN(""),
    BOLD("1"),
    RED("1;31"),
    YELLOW("1;33"),
    BLUE("1;34"),
    GREEN("1;32");

    /** A piece of a line. */
    record Piece(TextStyle style, String text) {}

    private final String code;

    TextStyle(String code) {
        this.code = code;
    }

    Piece of(String text) {
        return new Piece(this, text);
    }

    String paint(String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
