package rawsmith.parser.syntax;

/** A stretch of a file. The nodes of a tree, in order, cover every character once. */
public sealed interface Node {
    Span span();

    /** The characters of the span. */
    String text();

    /** The first line that is not blank. The game never scans it for tokens. */
    record Header(Span span, String text) implements Node {}

    /** Anything that the game does not read as a token: white space, remarks, the lines of a text set. */
    record Comment(Span span, String text) implements Node {}

    /** A token in its place. */
    record Bracketed(Span span, Token token) implements Node {
        @Override
        public String text() {
            return token.toString();
        }
    }
}
