package rawsmith.app.features.tree;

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

    /** Drops as few of the shared words as it must. What is left may still be too long, and is then cut at its end. */
    static String fitted(String name, int shared, Predicate<String> fits) {
        String shown = name;
        for (int i = 0; i < shared; i++) {
            if (endsWord(name.charAt(i))) {
                if (fits.test(shown)) {
                    return shown;
                }
                shown = "…" + name.substring(i + 1);
            }
        }
        return shown;
    }

    private static boolean endsWord(char character) {
        return character == '_' || character == '-' || character == ' ';
    }
}
