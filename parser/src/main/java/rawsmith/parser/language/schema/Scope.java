package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;

/** The tokens that are legal in one place, such as a caste or an attack. */
public final class Scope {
    private record Members(
            Map<String, TokenSpec> byName,
            List<TokenSpec> shadowed,
            List<TokenSpec> patterns,
            List<TokenSpec> required) {}

    private final String name;
    private final String label;
    private final Placeholders placeholders;
    private final Lazy<Set<Scope>> included;
    private final Lazy<List<TokenSpec>> own;
    private final Lazy<Members> members;
    private final Lazy<List<Scope>> reachable;
    private final Map<String, Boolean> localKinds = new ConcurrentHashMap<>();

    Scope(Schema schema, SchemaBlock declaration) {
        String rest = declaration.rest();
        int labelEnd = rest.lastIndexOf('"');
        Attributes attributes = Attributes.of(SchemaLine.split(rest.substring(labelEnd + 1), ' '));
        name = declaration.name().intern();
        label = rest.substring(1, labelEnd);
        placeholders = Placeholders.of(attributes.get("placeholders"));
        included = new Lazy<>() {
            @Override
            Set<Scope> compute() {
                Set<Scope> all = new HashSet<>();
                for (String other : attributes.list("include")) {
                    all.add(schema.scope(other));
                    all.addAll(schema.scope(other).included.get());
                }
                return all;
            }
        };
        own = new Lazy<>() {
            @Override
            List<TokenSpec> compute() {
                return parse(schema, declaration);
            }
        };
        members = new Lazy<>() {
            @Override
            Members compute() {
                return gather(schema, attributes.list("include"));
            }
        };
        reachable = new Lazy<>() {
            @Override
            List<Scope> compute() {
                return findReachable();
            }
        };
    }

    private List<TokenSpec> parse(Schema schema, SchemaBlock declaration) {
        List<TokenSpec> specs = new ArrayList<>();
        String group = "";
        for (String line : declaration.lines()) {
            if (line.startsWith("group ")) {
                group = line.substring("group ".length());
                continue;
            }
            SchemaLine entry = SchemaLine.parse(line);
            for (String token : SchemaLine.split(entry.head(), ',')) {
                specs.add(new TokenSpec(schema, token, this, group, entry));
            }
        }
        return List.copyOf(specs);
    }

    private Members gather(Schema schema, List<String> included) {
        List<TokenSpec> all = new ArrayList<>(own.get());
        for (String other : included) {
            all.addAll(schema.scope(other).tokens());
            all.addAll(schema.scope(other).patterns());
            all.addAll(schema.scope(other).members.get().shadowed);
        }
        Members result = new Members(
                new LinkedHashMap<>(all.size() * 2), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (TokenSpec spec : all) {
            if (spec.isPattern()) {
                result.patterns.add(spec);
            } else if (result.byName.putIfAbsent(spec.name(), spec) != null) {
                result.shadowed.add(spec);
            } else if (spec.isRequired()) {
                result.required.add(spec);
            }
        }
        return result;
    }

    private List<Scope> findReachable() {
        List<Scope> found = new ArrayList<>(List.of(this));
        for (int i = 0; i < found.size(); i++) {
            for (TokenSpec spec : found.get(i).tokens()) {
                Scope opened = spec.opens();
                if (opened != null && !found.contains(opened)) {
                    found.add(opened);
                }
            }
        }
        return List.copyOf(found);
    }

    public String name() {
        return name;
    }

    /** What completes "a token of ...", such as "an attack". */
    public String label() {
        return label;
    }

    /** Whether it is that scope, or takes in its tokens. */
    public boolean includes(Scope other) {
        return equals(other) || included.get().contains(other);
    }

    public Placeholders placeholders() {
        return placeholders;
    }

    /** The token of exactly that name, here or in an included scope. */
    public @Nullable TokenSpec token(String tokenName) {
        return members.get().byName.get(tokenName);
    }

    /** As {@link #token(String)}; where the name has several entries, the one that the version has. */
    public @Nullable TokenSpec token(String tokenName, GameVersion version) {
        Members all = members.get();
        TokenSpec first = all.byName.get(tokenName);
        if (first != null && !first.versions().contains(version)) {
            for (TokenSpec other : all.shadowed) {
                if (other.name().equals(tokenName) && other.versions().contains(version)) {
                    return other;
                }
            }
        }
        return first;
    }

    /** The tokens with plain names, those of included scopes last. */
    public Collection<TokenSpec> tokens() {
        return Collections.unmodifiableCollection(members.get().byName.values());
    }

    /** The entries that stand for families of names. */
    public List<TokenSpec> patterns() {
        return Collections.unmodifiableList(members.get().patterns);
    }

    public List<TokenSpec> requiredTokens() {
        return Collections.unmodifiableList(members.get().required);
    }

    /** The entries written under this scope itself, patterns included. The token reference lists them. */
    public List<TokenSpec> ownTokens() {
        return own.get();
    }

    /** This scope, then every scope that can be opened from it, the nearest first. */
    public List<Scope> reachable() {
        return reachable.get();
    }

    /** Every name that is legal here in a version, with those that patterns take from sets. */
    public List<String> names(GameVersion version) {
        List<String> names = new ArrayList<>();
        for (TokenSpec spec : tokens()) {
            TokenSpec ofVersion = token(spec.name(), version);
            if (ofVersion != null && ofVersion.versions().contains(version)) {
                names.add(spec.name());
            }
        }
        for (TokenSpec pattern : patterns()) {
            if (pattern.nameType() instanceof ValueType.OneOf oneOf) {
                names.addAll(oneOf.set().words());
            }
        }
        return names;
    }

    /** Whether any token here, or in a scope opened from here, defines a local ID. */
    public boolean hasLocalIds() {
        return canDefineLocal("");
    }

    /** Whether a token here, or in a scope opened from here, defines local IDs of that kind. */
    public boolean canDefineLocal(String kind) {
        Boolean known = localKinds.get(kind);
        if (known == null) {
            known = false;
            for (Scope scope : reachable()) {
                for (TokenSpec spec : scope.tokens()) {
                    known = known || spec.definesLocal(kind);
                }
            }
            localKinds.put(kind, known);
        }
        return known;
    }

    @Override
    public String toString() {
        return name;
    }
}
