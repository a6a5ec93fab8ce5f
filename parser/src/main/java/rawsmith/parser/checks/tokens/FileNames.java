package rawsmith.parser.checks.tokens;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Spelling;

/** Works out what a file that the game skips should be called. */
final class FileNames {
    private static final Pattern SET_ASIDE = Pattern.compile(
            "[\\W_]+|(x+|z+|old|off|no|not|bak|backup|disabled|unused)[\\W_]*", Pattern.CASE_INSENSITIVE);

    private FileNames() {}

    /**
     * The name with the right prefix in place of the author's attempt at it: creatures_moss, moss_creature and
     * craeture_moss all give creature_moss.txt.
     *
     * @param named the other type that the name stands for, if any
     * @param fallback what to call the file if the attempt was all its name
     */
    static String corrected(String name, FileType type, @Nullable FileType named, String fallback) {
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        String word = type.prefix().substring(0, type.prefix().length() - 1);
        String rest = named != null ? stem.substring(named.prefix().length()) : withoutAttempt(stem, word);
        return type.prefix() + (rest.isEmpty() ? fallback : rest) + ".txt";
    }

    private static String withoutAttempt(String stem, String word) {
        String singular = word.replaceFirst("(s|y)$", "").replace("_", "[ _-]?");
        String attempt = singular + "(ies|y|s)?";
        Matcher found = Pattern.compile("(?i)^[\\W_]*" + attempt + "([\\W_]+|$)|[\\W_]+" + attempt + "(?=[\\W_]|$)")
                .matcher(stem);
        if (found.find()) {
            return stem.substring(0, found.start()) + stem.substring(found.end());
        }
        String first = stem.split("[\\W_]", 2)[0];
        return Spelling.nearest(first.toLowerCase(Locale.ROOT), List.of(word)) == null
                ? stem
                : stem.substring(Math.min(stem.length(), first.length() + 1));
    }

    /** Whether a mark stands before the right prefix, as in _creature_moss.txt, which is how files are switched off. */
    static boolean isSetAside(String name, FileType type) {
        int prefix = name.indexOf(type.prefix());
        return prefix > 0 && SET_ASIDE.matcher(name.substring(0, prefix)).matches();
    }
}
