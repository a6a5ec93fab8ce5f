package rawsmith.parser.source.text;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names for characters in messages, and stand-ins for those that the game cannot show. */
public final class Characters {
    private Characters() {}

    /** The character and its number, as in {@code € (U+20AC)}; the number alone if it cannot be seen. */
    public static String describe(int character) {
        String hex = Integer.toHexString(character).toUpperCase(Locale.ROOT);
        String number = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
        return isInvisible(character) ? number : Character.toString(character) + " (" + number + ")";
    }

    /** Spaces other than the plain one, zero-width marks and control codes. */
    public static boolean isInvisible(int character) {
        int type = Character.getType(character);
        return character != ' '
                && (Character.isSpaceChar(character)
                        || type == Character.FORMAT
                        || type == Character.CONTROL
                        || type == Character.SURROGATE);
    }

    /** The plain text that a word processor or web page replaced with this character, or null. */
    public static @Nullable String plainPunctuation(int character) {
        return switch (character) {
            case '‘', '’', '‚', '‛', '′', '´', 'ʼ' -> "'";
            case '“', '”', '„', '‟', '″' -> "\"";
            case '‐', '‑', '‒', '–', '—', '―', '−' -> "-";
            case '…' -> "...";
            default -> {
                if (character < 128 || !isInvisible(character)) {
                    yield null;
                }
                yield Character.isSpaceChar(character) ? " " : "";
            }
        };
    }

    /** The nearest text that CP437 has: plain punctuation, or a letter without its accent. Null if nothing is near. */
    public static @Nullable String nearestInCp437(int character) {
        String plain = plainPunctuation(character);
        if (plain != null) {
            return plain;
        }
        int twin = "βμ\u2126∑ϕ∈×øØłŁđĐ".indexOf(character);
        if (twin >= 0) {
            return "ßµΩΣφεxoOlLdD".substring(twin, twin + 1);
        }
        StringBuilder bare = new StringBuilder();
        for (char part : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .toCharArray()) {
            if (Cp437.canStore(part)) {
                bare.append(part);
            } else if (Character.getType(part) != Character.NON_SPACING_MARK) {
                return null;
            }
        }
        return bare.toString();
    }
}
