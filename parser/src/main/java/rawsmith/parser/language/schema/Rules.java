package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The schema's rules. Those of a scope are read when a token that they could concern first asks. */
final class Rules {
    private final Schema schema;
    private final List<SchemaBlock> blocks;
    private final Map<String, Map<String, List<Rule>>> bySubjectInScope = new ConcurrentHashMap<>();

    Rules(Schema schema, List<SchemaBlock> blocks) {
        this.schema = schema;
        this.blocks = blocks;
    }

    List<Rule> all() {
        List<Rule> all = new ArrayList<>();
        blocks.forEach(block -> all.addAll(parse(block)));
        return all;
    }

    List<Rule> about(TokenSpec spec) {
        List<Rule> found = new ArrayList<>();
        Scope opened = spec.opens();
        for (SchemaBlock block : blocks) {
            Scope scope = schema.scope(block.name());
            if (scope.includes(spec.scope()) || (opened != null && opened.includes(scope))) {
                found.addAll(bySubject(block).getOrDefault(spec.name(), List.of()));
            }
        }
        return List.copyOf(found);
    }

    // A race only costs a second reading.
    private Map<String, List<Rule>> bySubject(SchemaBlock block) {
        Map<String, List<Rule>> bySubject = bySubjectInScope.get(block.name());
        if (bySubject == null) {
            bySubject = new HashMap<>();
            for (Rule rule : parse(block)) {
                Set<String> names = new HashSet<>();
                for (TokenPattern subject : rule.subjects()) names.addAll(subject.names());
                for (String name : names) {
                    bySubject.computeIfAbsent(name, unused -> new ArrayList<>()).add(rule);
                }
            }
            bySubjectInScope.put(block.name(), bySubject);
        }
        return bySubject;
    }

    private List<Rule> parse(SchemaBlock block) {
        List<Rule> rules = new ArrayList<>();
        for (String line : block.lines()) rules.add(Rule.parse(schema, schema.scope(block.name()), line));
        return rules;
    }
}
