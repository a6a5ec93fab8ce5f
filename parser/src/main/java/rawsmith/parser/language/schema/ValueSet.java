package rawsmith.parser.language.schema;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A named set of words, such as the biomes. */
public final class ValueSet {
    private final String name;
    private final Lazy<Map<String, Versions>> members;

    ValueSet(Schema schema, SchemaBlock declaration) {
        name = declaration.name();
        members = new Lazy<>() {
            @Override
            Map<String, Versions> compute() {
                Map<String, Versions> all = new LinkedHashMap<>();
                addLine(schema, declaration.rest(), all);
                for (String line : declaration.lines()) {
                    addLine(schema, line, all);
                }
                return all;
            }
        };
    }

    private static void addLine(Schema schema, String line, Map<String, Versions> all) {
        int semicolon = line.indexOf(';');
        Versions versions = semicolon < 0
                ? Versions.ALL
                : Attributes.of(SchemaLine.split(line.substring(semicolon + 1), ' '))
                        .versions();
        for (String word : SchemaLine.split(semicolon < 0 ? line : line.substring(0, semicolon), ' ')) {
            if (word.charAt(0) != '+') {
                all.put(word, versions);
                continue;
            }
            for (Map.Entry<String, Versions> member :
                    schema.set(word.substring(1)).members.get().entrySet()) {
                all.putIfAbsent(member.getKey(), semicolon < 0 ? member.getValue() : versions);
            }
        }
    }

    public String name() {
        return name;
    }

    public boolean contains(String word) {
        return members.get().containsKey(word);
    }

    public Set<String> words() {
        return Collections.unmodifiableSet(members.get().keySet());
    }

    public Versions versionsOf(String word) {
        return members.get().getOrDefault(word, Versions.ALL);
    }
}
