package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Expansions;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/**
 * The materials, tissues and growths of one assembled object, each with the tokens that reach it: from its
 * template, from the one it copies, and from every selection that includes it. Later tokens win. Castes are in
 * {@link Creature}.
 */
public final class ObjectSections {
    public static final String MATERIAL = "MATERIAL";
    public static final String TISSUE = "TISSUE";

    /** Copies can multiply tokens without end, and no real object comes near this. */
    public static final int MOST_TOKENS = 2_000_000;

    private static final Map<String, String> ADDED_BY_PLANS = Map.of("ADD_MATERIAL", MATERIAL, "ADD_TISSUE", TISSUE);

    private final Expansions.Finder finder;
    private final ScopedTokens reading;
    private final Map<String, Map<String, List<AssembledToken>>> byKind = new HashMap<>();
    private final Map<Integer, List<List<AssembledToken>>> selectedBy = new HashMap<>();
    private final List<AssembledToken> common = new ArrayList<>();
    private List<List<AssembledToken>> selectedMaterials = List.of();
    private long budget = MOST_TOKENS;

    public ObjectSections(ObjectMeaning meaning, Catalog catalog) {
        this(meaning, catalog::find);
    }

    public ObjectSections(ObjectMeaning meaning, Expansions.Finder finder) {
        this.finder = finder;
        this.reading = meaning.assembled();
        TokenNesting nesting = new TokenNesting(meaning.object(), reading);
        for (int i = nesting.root() + 1; i < reading.size(); i++) {
            TokenSpec spec = reading.spec(i);
            if (spec == null) continue;
            AssembledToken token = reading.token(i);
            for (List<AssembledToken> part : selectedBy.getOrDefault(nesting.owner(i), List.of())) {
                if (--budget < 0) break;
                part.add(token);
            }
            if (nesting.home(i) == nesting.root()) common.add(token);
            ValueType.Id id = localId(spec);
            if (id == null) {
                expand(token, meaning.object());
            } else if (!id.kind().equals("CASTE")) {
                openOrRemove(i, spec, id);
            }
        }
    }

    /** False if the parts passed {@link #MOST_TOKENS}, so that some lack tokens. {@link #common()} is always whole. */
    public boolean isComplete() {
        return budget >= 0;
    }

    /** What is said of the object as a whole, an inorganic's template included. */
    public List<AssembledToken> common() {
        return Collections.unmodifiableList(common);
    }

    /** The sections of a kind, by ID, in the order of their definitions. */
    public Map<String, List<AssembledToken>> ofKind(String kind) {
        return Collections.unmodifiableMap(byKind.getOrDefault(kind, Map.of()));
    }

    /** The tokens of the one part that an assembled token opens; null if it opens none, or several at once. */
    public @Nullable List<AssembledToken> openedBy(int index) {
        List<List<AssembledToken>> selected = selectedBy.getOrDefault(index, List.of());
        return selected.size() == 1 ? Collections.unmodifiableList(selected.get(0)) : null;
    }

    /** The local ID that a token's first argument defines or names, for a token that opens or removes a part. */
    public static ValueType.@Nullable Id localId(TokenSpec spec) {
        if ((spec.opens() != null || spec.removes())
                && !spec.parameters().isEmpty()
                && spec.parameters().get(0) instanceof Parameter.Slot slot) {
            for (ValueType type : slot.types()) {
                if (type instanceof ValueType.Id id && id.reach() == ValueType.Reach.LOCAL) return id;
            }
        }
        return null;
    }

    private void openOrRemove(int index, TokenSpec spec, ValueType.Id id) {
        AssembledToken token = reading.token(index);
        Map<String, List<AssembledToken>> parts = parts(id.kind());
        if (spec.removes()) {
            parts.remove(token.field(1));
            return;
        }
        if (id.defines()) define(id.kind(), token.field(1), startingPoint(index, id.kind()));
        List<List<AssembledToken>> chosen =
                new ArrayList<>(token.name().equals("PLUS_MATERIAL") ? selectedMaterials : List.of());
        List<AssembledToken> named = parts.get(token.field(1));
        if (named != null) {
            chosen.add(named);
        } else if (token.field(1).equals("ALL")) {
            chosen.addAll(parts.values());
        }
        List<List<AssembledToken>> selected = select(index, chosen);
        if (id.kind().equals(MATERIAL)) selectedMaterials = selected;
    }

    /** A part that is chosen twice still gets each token once. */
    private List<List<AssembledToken>> select(int index, List<List<AssembledToken>> chosen) {
        Set<List<AssembledToken>> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(chosen);
        budget -= chosen.size();
        List<List<AssembledToken>> selected = isComplete() ? List.copyOf(distinct) : List.of();
        selectedBy.put(index, selected);
        return selected;
    }

    private List<AssembledToken> startingPoint(int index, String kind) {
        Argument second = reading.match(index).at(2);
        if (second != null
                && second.type() instanceof ValueType.Id source
                && source.kind().equals(kind)) {
            return parts(kind).getOrDefault(second.value(), List.of());
        }
        return Expansions.of(reading.token(index), finder);
    }

    private void expand(AssembledToken call, RawObject object) {
        List<AssembledToken> expansion = Expansions.of(call, finder);
        if (object.kind().equals("INORGANIC") && !expansion.isEmpty()) {
            // The template replaces every material property that was set before it.
            common.removeIf(token -> Schema.get().scope("material").token(token.name()) != null);
            common.addAll(expansion);
        }
        for (AssembledToken added : expansion) {
            String kind = ADDED_BY_PLANS.get(added.name());
            if (kind != null) define(kind, added.field(1), Expansions.of(added, finder));
        }
    }

    private void define(String kind, String id, List<AssembledToken> start) {
        parts(kind).put(id, copy(start));
    }

    private List<AssembledToken> copy(List<AssembledToken> tokens) {
        budget -= tokens.size();
        return new ArrayList<>(isComplete() ? tokens : List.of());
    }

    private Map<String, List<AssembledToken>> parts(String kind) {
        return byKind.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
    }
}
