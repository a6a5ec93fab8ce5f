package rawsmith.parser.language.schema;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;

/** A keyword that decides which arguments follow it, as INORGANIC does in a material reference. */
public final class Choice implements ValueType {
    /** What follows one keyword. The description may be empty. */
    public record Arm(List<Parameter> parameters, Versions versions, boolean unsure, String description) {}

    private record Arms(
            Map<String, Arm> byKey,
            Map<String, Arm> ofOtherVersions,
            Map<String, Arm> byPrefix,
            @Nullable Arm fallback) {}

    private final String name;
    private final Lazy<Arms> arms;

    Choice(Schema schema, SchemaBlock declaration) {
        name = declaration.name();
        arms = new Lazy<>() {
            @Override
            Arms compute() {
                return parse(schema, declaration);
            }
        };
    }

    private static Arms parse(Schema schema, SchemaBlock declaration) {
        Map<String, Arm> byKey = new LinkedHashMap<>();
        Map<String, Arm> ofOtherVersions = new HashMap<>();
        Map<String, Arm> byPrefix = new LinkedHashMap<>();
        for (String line : declaration.lines()) {
            SchemaLine entry = SchemaLine.parse(line);
            Arm arm = new Arm(
                    SignatureParser.parse(schema, entry.signature()),
                    entry.attributes().versions(),
                    entry.attributes().has("unsure"),
                    entry.description());
            for (String key : SchemaLine.split(entry.head(), ',')) {
                if (key.endsWith("*")) {
                    byPrefix.put(key.substring(0, key.length() - 1), arm);
                } else if (key.startsWith("+")) {
                    for (String word : schema.set(key.substring(1)).words()) {
                        byKey.putIfAbsent(word, arm);
                    }
                } else {
                    Arm earlier = byKey.put(key, arm);
                    if (earlier != null) {
                        ofOtherVersions.put(key, earlier);
                    }
                }
            }
        }
        Arm fallback = byPrefix.remove("");
        return new Arms(byKey, ofOtherVersions, byPrefix, fallback);
    }

    public String name() {
        return name;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(arms.get().byKey.keySet());
    }

    public @Nullable Arm arm(String key) {
        Arms all = arms.get();
        Arm exact = all.byKey.get(key);
        if (exact != null || all.byPrefix.isEmpty()) {
            return exact;
        }
        for (Map.Entry<String, Arm> prefix : all.byPrefix.entrySet()) {
            if (key.startsWith(prefix.getKey())) {
                return prefix.getValue();
            }
        }
        return null;
    }

    /** As {@link #arm(String)}; where the key has two entries, the one that the version has. */
    public @Nullable Arm arm(String key, GameVersion version) {
        Arm arm = arm(key);
        return arm == null || arm.versions.contains(version)
                ? arm
                : arms.get().ofOtherVersions.getOrDefault(key, arm);
    }

    /** What applies, with no keyword consumed, when none matches. */
    public @Nullable Arm fallback() {
        return arms.get().fallback;
    }

    @Override
    public boolean accepts(String field) {
        return arm(field) != null;
    }
}
