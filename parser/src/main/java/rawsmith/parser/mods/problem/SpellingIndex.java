package rawsmith.parser.mods.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers as {@link Spelling#nearest} does, but compares only the few names that could be close. Each name is filed
 * under what is left of it when a word or two is blanked out, which a slip in those words does not change. The index is
 * built at the first question. Safe on any thread.
 */
public final class SpellingIndex {
    private final Supplier<? extends Collection<String>> names;
    private @Nullable Map<String, List<String>> byKey;

    public SpellingIndex(Supplier<? extends Collection<String>> names) {
        this.names = names;
    }

    public @Nullable String nearest(String written) {
        return Spelling.nearest(written, shortlist(written));
    }

    /** Every name that {@link Spelling#nearest} could choose or would have to weigh, and some more. */
    public synchronized Set<String> shortlist(String written) {
        Set<String> found = new HashSet<>();
        if (written.length() > Spelling.LONGEST_NAME) {
            return found;
        }
        if (byKey == null) {
            byKey = build(names.get());
        }
        String wanted = Spelling.normalised(written);
        List<String> keys = sharedKeys(wanted);
        keys.add(endingKey(wanted));
        keys.add(NameDistance.sortedWords(wanted + Spelling.TEMPLATE_ENDING));
        for (String alike : NearMeanings.listedFor(wanted)) {
            keys.add(NameDistance.sortedWords(alike));
        }
        for (String key : keys) {
            found.addAll(byKey.getOrDefault(key, List.of()));
        }
        return found;
    }

    private static Map<String, List<String>> build(Collection<String> names) {
        Map<String, List<String>> byKey = new HashMap<>();
        for (String name : names) {
            if (name.length() > 2 * Spelling.LONGEST_NAME) {
                continue;
            }
            String plain = Spelling.normalised(name);
            List<String> keys = sharedKeys(plain);
            for (int gap = plain.indexOf('_'); gap >= 0; gap = plain.indexOf('_', gap + 1)) {
                keys.add(endingKey(plain.substring(gap + 1)));
            }
            for (String key : keys) {
                byKey.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(name);
            }
        }
        return byKey;
    }

    /** The keys of which a name and any slip for it have at least one in common. */
    private static List<String> sharedKeys(String name) {
        List<String> keys = new ArrayList<>();
        keys.add(NameDistance.sortedWords(name));
        keys.add(name.replace("_", ""));
        for (int start = 0; start <= name.length(); start = endOfWord(name, start) + 1) {
            int end = start - 1;
            for (int words = 0; words < NameDistance.MOST_DIFFERING_WORDS && end < name.length(); words++) {
                end = endOfWord(name, end + 1);
                keys.add(name.substring(0, start).concat("*").concat(name.substring(end)));
            }
        }
        return keys;
    }

    private static String endingKey(String lastWords) {
        return "...".concat(lastWords);
    }

    private static int endOfWord(String name, int start) {
        int gap = name.indexOf('_', start);
        return gap < 0 ? name.length() : gap;
    }
}
