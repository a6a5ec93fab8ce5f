package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;

/** The schema's rules. Those of a scope are read when a token that they could concern first asks. */
final class Rules {
    private final Schema schema;
    private final List<SchemaBlock> blocks;
    private final Map<String, Map<String, List<Rule>>> bySubjectInScope = new ConcurrentHashMap<>();

    private final Map<Scope, List<SchemaBlock>> blocksOfMembers = new ConcurrentHashMap<>();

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
        List<SchemaBlock> concerned = opened != null
                ? blocksFor(spec.scope(), opened)
                : blocksOfMembers.computeIfAbsent(spec.scope(), scope -> blocksFor(scope, null));
        for (SchemaBlock block : concerned) {
            found.addAll(bySubject(block).getOrDefault(spec.name(), List.of()));
        }
        return FixedList.copyOf(found);
    }

    private List<SchemaBlock> blocksFor(Scope home, @Nullable Scope opened) {
        List<SchemaBlock> found = new ArrayList<>();
        for (SchemaBlock block : blocks) {
            Scope scope = schema.scope(block.name());
            if (scope.includes(home) || (opened != null && opened.includes(scope))) found.add(block);
        }
        return found;
    }

    // Rules are told apart by identity, so of two readings that race only one is kept.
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
            bySubject = Objects.requireNonNullElse(bySubjectInScope.putIfAbsent(block.name(), bySubject), bySubject);
        }
        return bySubject;
    }

    private List<Rule> parse(SchemaBlock block) {
        List<Rule> rules = new ArrayList<>();
        for (String line : block.lines()) rules.add(Rule.parse(schema, schema.scope(block.name()), line));
        return rules;
    }
}
