package rawsmith.parser.mods.workspace;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of a mod's Lua scripts, which can make objects when a world is created. They are never run, only searched.
 * A broken mod asks about thousands of IDs, so the words are gathered at the first question.
 */
public final class Scripts {
    public static final Scripts NONE = new Scripts("");

    /** Every word, and those that stand between a bracket and a colon. */
    private record Words(Set<String> all, Set<String> opening) {}

    private final String text;
    private volatile @Nullable Words words;

    public Scripts(String text) {
        this.text = text;
    }

    /** Whether the ID stands anywhere in them as a whole word. */
    public boolean mention(String id) {
        if (text.isEmpty() || id.isEmpty()) {
            return false;
        }
        int firstWordEnd = wordEnd(id, 0);
        boolean startIsThere = firstWordEnd == 0 || words().all.contains(id.substring(0, firstWordEnd));
        return startIsThere && (firstWordEnd == id.length() || search(id));
    }

    /** For an ID that holds a space, a hyphen or the like. */
    private boolean search(String id) {
        for (int at = text.indexOf(id); at >= 0; at = text.indexOf(id, at + 1)) {
            if (!isWordCharacter(text, at - 1) && !isWordCharacter(text, at + id.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether they write the opening token of that kind, perhaps with an ID that they piece together. */
    public boolean open(String kind) {
        return words().opening.contains(kind);
    }

    private Words words() {
        Words known = words;
        if (known == null) {
            known = new Words(new HashSet<>(), new HashSet<>());
            for (int start = 0, end; start < text.length(); start = end + 1) {
                end = wordEnd(text, start);
                if (end > start) {
                    String word = text.substring(start, end);
                    known.all.add(word);
                    if (text.startsWith("[", start - 1) && text.startsWith(":", end)) {
                        known.opening.add(word);
                    }
                }
            }
            words = known;
        }
        return known;
    }

    private static int wordEnd(String within, int start) {
        int end = start;
        while (isWordCharacter(within, end)) {
            end++;
        }
        return end;
    }

    private static boolean isWordCharacter(String within, int at) {
        return at >= 0
                && at < within.length()
                && (Character.isLetterOrDigit(within.charAt(at)) || within.charAt(at) == '_');
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scripts scripts && text.equals(scripts.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
