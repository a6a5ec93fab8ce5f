package rawsmith.parser.objects.meaning;

import rawsmith.parser.syntax.Token;

/** Finds where a token runs on over another for want of a "]". Between apostrophes a bracket is a tile. */
public final class InnerBrackets {
    private InnerBrackets() {}

    /** Where in the token's text the first swallowed token starts, or -1. */
    public static int first(Token token) {
        String text = token.toString();
        int at = text.indexOf('[', 1);
        while (at > 0 && isTile(text, at)) {
            at = text.indexOf('[', at + 1);
        }
        return at;
    }

    /** Where the last one starts, or -1. */
    static int last(Token token) {
        String text = token.toString();
        int at = text.lastIndexOf('[');
        while (at > 0 && isTile(text, at)) {
            at = text.lastIndexOf('[', at - 1);
        }
        return at > 0 ? at : -1;
    }

    private static boolean isTile(String text, int bracket) {
        return text.startsWith("'['", bracket - 1);
    }
}
