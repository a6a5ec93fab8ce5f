package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.Fields;

/**
 * A caste's parts and the tissues on them, at one point among its tokens. Immutable and compared by identity, so that
 * creatures built by the same steps can share each step's result.
 */
final class Anatomy {
    /** Stands for any tissue in a selector. */
    static final String ANY_TISSUE = "ALL";

    static final Anatomy EMPTY = new Anatomy(new Body(), Map.of(), Map.of(), List.of(), Map.of());

    private final Body body;
    private final Map<String, BitSet> partsByTissue;
    private final Map<String, BitSet> partsByAddedType;
    private final List<BodyBuilder.Flaw> newFlaws;
    private final Map<String, PartTemplate> newTissues;

    private Anatomy(
            Body body,
            Map<String, BitSet> partsByTissue,
            Map<String, BitSet> partsByAddedType,
            List<BodyBuilder.Flaw> newFlaws,
            Map<String, PartTemplate> newTissues) {
        this.body = body;
        this.partsByTissue = partsByTissue;
        this.partsByAddedType = partsByAddedType;
        this.newFlaws = newFlaws;
        this.newTissues = newTissues;
    }

    Anatomy withParts(List<List<PartTemplate>> listed) {
        BodyBuilder builder = new BodyBuilder(body, listed);
        return new Anatomy(builder.body(), partsByTissue, partsByAddedType, builder.flaws(), Map.of());
    }

    Anatomy withPlan(Plan plan, Fields call) {
        Map<String, BitSet> laid = new LinkedHashMap<>();
        for (Plan.Layer layer : plan.layers()) {
            BitSet parts = select(layer.parts());
            if (!parts.isEmpty()) {
                addTo(laid, layer.tissueIn(call), parts);
            }
        }
        return withLayers(laid);
    }

    Anatomy withLayer(BitSet parts, String tissue) {
        return parts.isEmpty() ? this : withLayers(Map.of(tissue, parts));
    }

    private Anatomy withLayers(Map<String, BitSet> laid) {
        Map<String, BitSet> layers = new HashMap<>(partsByTissue);
        Map<String, PartTemplate> firstParts = new LinkedHashMap<>();
        for (Map.Entry<String, BitSet> layer : laid.entrySet()) {
            addTo(layers, layer.getKey(), layer.getValue());
            addTo(layers, ANY_TISSUE, layer.getValue());
            firstParts.put(layer.getKey(), body.template(layer.getValue().nextSetBit(0)));
        }
        return new Anatomy(body, layers, partsByAddedType, List.of(), firstParts);
    }

    Anatomy withType(BitSet parts, String type) {
        Map<String, BitSet> types = new HashMap<>(partsByAddedType);
        addTo(types, type, parts);
        return new Anatomy(body, partsByTissue, types, List.of(), Map.of());
    }

    private static void addTo(Map<String, BitSet> sets, String key, BitSet parts) {
        BitSet known = sets.get(key);
        sets.put(key, known == null ? parts : union(known, parts));
    }

    static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }

    Body body() {
        return body;
    }

    /** What did not fit in the step that made this. */
    List<BodyBuilder.Flaw> newFlaws() {
        return newFlaws;
    }

    /** The tissues laid by the step that made this, each with the first part that got it. */
    Map<String, PartTemplate> newTissues() {
        return newTissues;
    }

    /** A measure of the work in deriving another anatomy from this one. */
    int weight() {
        return 1 + body.size() + partsByTissue.size() + partsByAddedType.size();
    }

    BitSet select(PartSelector selector) {
        BitSet parts = body.select(selector);
        BitSet added =
                selector.criterion() == PartSelector.Criterion.TYPE ? partsByAddedType.get(selector.value()) : null;
        return added == null ? parts : union(parts, added);
    }

    /** Those of the parts that have a layer of the tissue. */
    BitSet having(BitSet parts, String tissue) {
        BitSet covered = new BitSet();
        BitSet layers = partsByTissue.get(tissue);
        if (layers != null) {
            covered.or(layers);
            covered.and(parts);
        }
        return covered;
    }

    /** The parts that have no tissue at all. */
    List<PartTemplate> bareParts() {
        BitSet covered = partsByTissue.getOrDefault(ANY_TISSUE, new BitSet());
        List<PartTemplate> bare = new ArrayList<>();
        for (int part = covered.nextClearBit(0); part < body.size(); part = covered.nextClearBit(part + 1)) {
            bare.add(body.template(part));
        }
        return bare;
    }
}
