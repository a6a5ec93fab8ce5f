package rawsmith.parser.objects.scaffold;

import java.text.Normalizer;
import java.util.Locale;
import rawsmith.parser.source.text.Cp437;

/** Turns what a user types into IDs and file names, and refuses what a raw cannot hold. */
public final class NewNames {
    private NewNames() {}

    /** An ID to offer for an object's name: CAVE_MOTH for "cave moth". Empty if the name has no letter or digit. */
    public static String objectId(String name) {
        return stem(name).toUpperCase(Locale.ROOT);
    }

    /** A mod ID or part of a file name to offer for a name: cave_moths for "Cave Moths". */
    public static String stem(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}']", "")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The regular English plural. */
    public static String plural(String name) {
        if (name.matches(".*(s|x|z|ch|sh)")) {
            return name + "es";
        }
        return name.matches(".*[^aeiou]y") ? name.substring(0, name.length() - 1) + "ies" : name + "s";
    }

    /** The text without its outer spaces, if it can be one argument of a token. */
    public static String argument(String what, String typed) throws ScaffoldException {
        if (typed.isBlank()) {
            throw new ScaffoldException("The " + what + " is empty.");
        }
        return optionalArgument(what, typed);
    }

    static String optionalArgument(String what, String typed) throws ScaffoldException {
        String text = typed.strip();
        for (int character : text.codePoints().toArray()) {
            if (Character.isISOControl(character)) {
                throw new ScaffoldException("The " + what + " must be one line of plain text.");
            }
            String shown = "The " + what + " cannot contain \"" + Character.toString(character) + "\"";
            if (character == '[' || character == ']' || character == ':') {
                throw new ScaffoldException(shown + ", which the game would read as part of a token.");
            }
            if (!Cp437.canStore(character)) {
                throw new ScaffoldException(shown + ", which the game's character set lacks.");
            }
        }
        return text;
    }

    /** The text without its outer spaces, if it can be part of a file name on every system. */
    static String fileNamePart(String what, String typed) throws ScaffoldException {
        String text = argument(what, typed);
        if (!text.matches("[A-Za-z0-9_-][A-Za-z0-9_ .-]*") || text.endsWith(".")) {
            throw new ScaffoldException(
                    "The " + what
                            + " becomes a file name, so it may have only plain letters, digits, spaces, _ and -, and dots within it.");
        }
        return text;
    }
}
