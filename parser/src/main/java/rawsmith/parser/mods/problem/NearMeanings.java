package rawsmith.parser.mods.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.text.Bundled;

/** Names that are spelt apart but mean nearly the same, such as the profession MINER and the skill MINING. */
final class NearMeanings {
    private static final List<String> ENDINGS = List.of("ING", "ERS", "ER", "OR", "RY", "ED", "ES", "S", "E");
    private static final int SHORTEST_STEM = 3;
    private static final Map<String, Set<String>> LISTED = read();

    private NearMeanings() {}

    private static Map<String, Set<String>> read() {
        Map<String, Set<String>> listed = new HashMap<>();
        for (String line : Bundled.text(NearMeanings.class, "near-meanings.txt").split("\n", -1)) {
            List<String> names = line.startsWith("#") ? List.of() : List.of(line.split(" ", -1));
            for (String name : names) {
                listed.computeIfAbsent(name, unused -> new HashSet<>()).addAll(names);
            }
        }
        return listed;
    }

    static Set<String> listedFor(String name) {
        return LISTED.getOrDefault(name, Set.of());
    }

    /** The first in the alphabet of the candidates listed beside the name; else the only one with another ending. */
    static @Nullable String among(String wanted, Iterable<String> candidates) {
        Set<String> listed = listedFor(wanted);
        String stem = stem(wanted);
        TreeSet<String> alike = new TreeSet<>();
        Set<String> sameStem = new HashSet<>();
        for (String candidate : candidates) {
            if (listed.contains(candidate)) {
                alike.add(candidate);
            } else if (candidate.startsWith(stem) && stem(candidate).equals(stem)) {
                sameStem.add(candidate);
            }
        }
        return !alike.isEmpty()
                ? alike.first()
                : sameStem.size() == 1 ? sameStem.iterator().next() : null;
    }

    private static String stem(String name) {
        int lastWord = name.length() - name.lastIndexOf('_') - 1;
        for (String ending : ENDINGS) {
            if (name.endsWith(ending) && lastWord - ending.length() >= SHORTEST_STEM) {
                return name.substring(0, name.length() - ending.length());
            }
        }
        return name;
    }
}
