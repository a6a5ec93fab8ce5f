package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.objects.creature.PartSelector.Criterion;

/**
 * A tree of parts, numbered in the order in which they were added. Only {@link BodyBuilder} changes one, before it is
 * shared; nobody changes the sets that it hands out.
 */
public final class PartTree {
    public static final int NO_PARENT = -1;

    /** A part is copied for every parent, so a few lines can ask for any number of them. */
    public static final int MOST_PARTS = 10_000;

    private static final BitSet NONE = new BitSet();

    private record Part(PartDefinition definition, int parent) {}

    private final List<Part> parts = new ArrayList<>();
    private final BitSet all = new BitSet();
    private final Map<Criterion, Map<String, BitSet>> index = new EnumMap<>(Criterion.class);

    PartTree() {
        for (Criterion criterion : Criterion.values()) {
            index.put(criterion, new HashMap<>());
        }
    }

    /** A body that can be added to without changing this one. */
    PartTree copy() {
        PartTree copy = new PartTree();
        for (int i = 0; i < parts.size(); i++) {
            copy.add(parts.get(i).definition, parts.get(i).parent);
        }
        return copy;
    }

    void add(PartDefinition definition, int parent) {
        all.set(parts.size());
        enter(Criterion.TOKEN, definition.id());
        enter(Criterion.CATEGORY, definition.category());
        for (int i = 0; i < definition.types().size(); i++) {
            enter(Criterion.TYPE, definition.types().get(i));
        }
        parts.add(new Part(definition, parent));
    }

    private void enter(Criterion criterion, String value) {
        Map<String, BitSet> values = by(criterion);
        BitSet members = values.get(value);
        if (members == null) {
            members = new BitSet();
            values.put(value, members);
        }
        members.set(parts.size());
    }

    private Map<String, BitSet> by(Criterion criterion) {
        return Objects.requireNonNull(index.get(criterion));
    }

    int parent(int part) {
        return parts.get(part).parent;
    }

    public int size() {
        return parts.size();
    }

    public boolean isFull() {
        return parts.size() >= MOST_PARTS;
    }

    public PartDefinition definition(int part) {
        return parts.get(part).definition;
    }

    BitSet select(PartSelector selector) {
        return selector.isAll() ? all : by(selector.criterion()).getOrDefault(selector.value(), NONE);
    }

    /** Those of the parts whose parent is one of the others. */
    BitSet childrenOf(BitSet parents, BitSet among) {
        BitSet children = new BitSet();
        for (int part = among.nextSetBit(0); part >= 0; part = among.nextSetBit(part + 1)) {
            int parent = parts.get(part).parent;
            children.set(part, parent != NO_PARENT && parents.get(parent));
        }
        return children;
    }

    /** Every category, type or ID that some part has. */
    public Set<String> values(Criterion criterion) {
        return by(criterion).keySet();
    }
}
