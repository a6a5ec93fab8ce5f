package rawsmith.parser.language.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;

/** The words after the semicolon of a schema line. */
record Attributes(Map<String, String> values) {
    private static final Attributes NONE = new Attributes(Map.of());
    private static final Set<String> KNOWN = Set.of(
            "ascending",
            "closes",
            "cuts",
            "default",
            "defines",
            "field",
            "folder",
            "if",
            "include",
            "info",
            "key",
            "opens",
            "placeholders",
            "record",
            "removes",
            "reopens",
            "repeats",
            "required",
            "scope",
            "selects",
            "since",
            "starts",
            "unless",
            "unsure",
            "until");

    static Attributes of(List<String> words) {
        if (words.isEmpty()) {
            return NONE;
        }
        Map<String, String> values = new HashMap<>();
        for (String word : words) {
            int equals = word.indexOf('=');
            String name = equals < 0 ? word : word.substring(0, equals);
            if (!KNOWN.contains(name)) {
                throw new IllegalStateException("Unknown attribute in the schema: " + word);
            }
            values.put(name, equals < 0 ? "" : word.substring(equals + 1));
        }
        return new Attributes(values);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    String get(String name) {
        return values.get(name);
    }

    String required(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    List<String> list(String name) {
        return SchemaLine.split(values.getOrDefault(name, ""), ',');
    }

    Versions versions() {
        return has("since") || has("until")
                ? new Versions(version("since", GameVersion.OLDEST), version("until", GameVersion.NEWEST))
                : Versions.ALL;
    }

    private GameVersion version(String name, GameVersion otherwise) {
        String text = values.get(name);
        return text == null ? otherwise : GameVersion.parse(text).orElseThrow();
    }
}
