package rawsmith.parser.language.vanilla;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How often vanilla uses each token, so that completion can offer the commonest first. */
public final class TokenFrequency {
    private static final BundledTable COUNTS = new BundledTable("frequency.tsv");
    private static final Map<String, Map<String, Integer>> BY_OBJECT = new ConcurrentHashMap<>();

    private TokenFrequency() {}

    /**
     * The number of times that a token stands in vanilla's files of one type.
     *
     * @param object the argument of the files' OBJECT token, such as CREATURE; empty for info.txt
     */
    public static int of(String object, String token) {
        return BY_OBJECT.computeIfAbsent(object, TokenFrequency::read).getOrDefault(token, 0);
    }

    private static Map<String, Integer> read(String object) {
        Map<String, Integer> counts = new HashMap<>();
        for (String entry : COUNTS.row(object.isEmpty() ? "info.txt" : object)) {
            int equals = entry.lastIndexOf('=');
            counts.put(entry.substring(0, equals), Integer.valueOf(entry.substring(equals + 1)));
        }
        return counts;
    }
}
