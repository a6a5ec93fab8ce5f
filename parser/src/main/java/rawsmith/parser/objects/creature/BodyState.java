package rawsmith.parser.objects.creature;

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
public final class BodyState {
    /** Stands for any tissue in a selector. */
    public static final String ANY_TISSUE = "ALL";

    static final BodyState EMPTY = new BodyState(new PartTree(), Map.of(), Map.of(), List.of(), Map.of());

    private final PartTree body;
    private final Map<String, BitSet> partsByTissue;
    private final Map<String, BitSet> partsByAddedType;
    private final List<BodyBuilder.Flaw> newFlaws;
    private final Map<String, PartDefinition> newTissues;

    private BodyState(
            PartTree body,
            Map<String, BitSet> partsByTissue,
            Map<String, BitSet> partsByAddedType,
            List<BodyBuilder.Flaw> newFlaws,
            Map<String, PartDefinition> newTissues) {
        this.body = body;
        this.partsByTissue = partsByTissue;
        this.partsByAddedType = partsByAddedType;
        this.newFlaws = newFlaws;
        this.newTissues = newTissues;
    }

    BodyState withParts(List<List<PartDefinition>> listed) {
        BodyBuilder builder = new BodyBuilder(body, listed);
        return new BodyState(builder.body(), partsByTissue, partsByAddedType, builder.flaws(), Map.of());
    }

    BodyState withPlan(DetailPlan plan, Fields call) {
        Map<String, BitSet> laid = new LinkedHashMap<>();
        for (DetailPlan.Layer layer : plan.layers()) {
            BitSet parts = select(layer.parts());
            if (!parts.isEmpty()) {
                addTo(laid, layer.tissueIn(call), parts);
            }
        }
        return withLayers(laid);
    }

    BodyState withLayer(BitSet parts, String tissue) {
        return parts.isEmpty() ? this : withLayers(Map.of(tissue, parts));
    }

    private BodyState withLayers(Map<String, BitSet> laid) {
        Map<String, BitSet> layers = new HashMap<>(partsByTissue);
        Map<String, PartDefinition> firstParts = new LinkedHashMap<>();
        for (Map.Entry<String, BitSet> layer : laid.entrySet()) {
            addTo(layers, layer.getKey(), layer.getValue());
            addTo(layers, ANY_TISSUE, layer.getValue());
            firstParts.put(layer.getKey(), body.definition(layer.getValue().nextSetBit(0)));
        }
        return new BodyState(body, layers, partsByAddedType, List.of(), firstParts);
    }

    BodyState withType(BitSet parts, String type) {
        Map<String, BitSet> types = new HashMap<>(partsByAddedType);
        addTo(types, type, parts);
        return new BodyState(body, partsByTissue, types, List.of(), Map.of());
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

    public PartTree parts() {
        return body;
    }

    /** What did not fit in the step that made this. */
    public List<BodyBuilder.Flaw> newFlaws() {
        return newFlaws;
    }

    /** The tissues laid by the step that made this, each with the first part that got it. */
    public Map<String, PartDefinition> newTissues() {
        return newTissues;
    }

    /** A measure of the work in deriving another state from this one. */
    int weight() {
        return 1 + body.size() + partsByTissue.size() + partsByAddedType.size();
    }

    public BitSet select(PartSelector selector) {
        BitSet parts = body.select(selector);
        BitSet added =
                selector.criterion() == PartSelector.Criterion.TYPE ? partsByAddedType.get(selector.value()) : null;
        return added == null ? parts : union(parts, added);
    }

    /** Those of the parts that have a layer of the tissue. */
    public BitSet having(BitSet parts, String tissue) {
        BitSet covered = new BitSet();
        BitSet layers = partsByTissue.get(tissue);
        if (layers != null) {
            covered.or(layers);
            covered.and(parts);
        }
        return covered;
    }

    /** The parts that have no tissue at all. */
    public List<PartDefinition> bareParts() {
        BitSet covered = partsByTissue.getOrDefault(ANY_TISSUE, new BitSet());
        List<PartDefinition> bare = new ArrayList<>();
        for (int part = covered.nextClearBit(0); part < body.size(); part = covered.nextClearBit(part + 1)) {
            bare.add(body.definition(part));
        }
        return bare;
    }
}
