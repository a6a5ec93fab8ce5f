package rawsmith.app.features.tree;

import java.util.List;
import java.util.function.Predicate;

/** Shortens a name from the front, where it is like its neighbours', so that what tells it from them stays. */
final class ShortNames {
    private ShortNames() {}

    /** The length of the whole words that both names start with. */
    static int sharedLength(String name, String other) {
        int shared = 0;
        for (int i = 0; i < Math.min(name.length(), other.length()) && name.charAt(i) == other.charAt(i); i++) {
            if (endsWord(name.charAt(i))) {
                shared = i + 1;
            }
        }
        return shared;
    }

    /**
     * Drops as few of the shared words as it must, and none without which it could be taken for another of its folder.
     * What is left may still be too long, and is then cut at its end.
     */
    static String fitted(String name, int shared, List<String> others, Predicate<String> fits) {
        String shown = name;
        for (int i = 0; i < shared; i++) {
            if (endsWord(name.charAt(i))) {
                String rest = name.substring(i + 1);
                if (fits.test(shown) || others.stream().anyMatch(other -> other.endsWith(rest))) {
                    return shown;
                }
                shown = "…" + rest;
            }
        }
        return shown;
    }

    private static boolean endsWord(char character) {
        return character == '_' || character == '-' || character == ' ';
    }
}
