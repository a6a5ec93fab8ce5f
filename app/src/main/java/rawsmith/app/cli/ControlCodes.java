package rawsmith.app.cli;

/** Spells out the characters that would move a terminal's cursor, recolour it or reorder its text. */
final class ControlCodes {
    private ControlCodes() {}

    /** The escapes are JSON's own, so a line of JSON keeps its meaning. Tabs are harmless and stay. */
    static String escape(String text) {
        int first = 0;
        while (first < text.length() && !isControl(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.substring(0, first));
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                String hex = Integer.toHexString(c);
                escaped.append("\\u").append("0000", hex.length(), 4).append(hex);
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isControl(char c) {
        boolean separatorOrOverride = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return (Character.isISOControl(c) && c != '\t') || separatorOrOverride;
    }
}
