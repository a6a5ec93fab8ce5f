package rawsmith.parser.mods.problem;

/** Puts a user's text into a message. */
public final class Quote {
    private static final int LONGEST = 60;

    private Quote() {}

    /** The text, shortened if it is long, and in quotation marks unless it is a plain name or number. */
    public static String of(String text) {
        String shown = shortened(text);
        boolean plain = !text.isEmpty();
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            plain &= (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
        }
        return plain ? shown : '"' + shown + '"';
    }

    /** The text, cut short if it is long. */
    public static String shortened(String text) {
        if (text.length() <= LONGEST) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(LONGEST)) ? LONGEST - 1 : LONGEST) + "...";
    }
}
