package rawsmith.parser.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An object as the game assembles it, after copies, variations and patches. Immutable; nothing in it is null. Each
 * call that gives a model gives a new one.
 *
 * @param kind the token that defines such objects, such as CREATURE or ITEM_WEAPON; MOD for an info.txt
 * @param source where it is defined
 * @param materialValues the {@link Model#values()} of each of its {@link #materials()}
 * @param tissueValues the same for its {@link #tissues()}
 */
public record Definition(
        String kind,
        String id,
        Source source,
        List<Entry> entries,
        List<Map<String, Value>> materialValues,
        List<Map<String, Value>> tissueValues) {
    /** Copies the lists and maps. */
    public Definition {
        entries = List.copyOf(entries);
        materialValues = materialValues.stream().map(Map::copyOf).toList();
        tissueValues = tissueValues.stream().map(Map::copyOf).toList();
    }

    /**
     * What is said of the object as a whole, by name. It is a {@link MaterialTemplate}, {@link Tissue}, {@link
     * TilePage}, {@link Palette} or {@link ModInfo} where the object is one.
     */
    public Model model() {
        return DefinitionModels.of(this);
    }

    /** What is said under one of its entries, such as a CASTE or an ATTACK; empty if that entry opens no scope here. */
    public Optional<Model> model(Entry opener) {
        return Optional.ofNullable(DefinitionModels.under(this, opener));
    }

    /** An inorganic's one material, or those of a creature or plant, with templates and selections applied. */
    public List<Material> materials() {
        return materialValues.stream()
                .map(values -> filled(new Material(), values))
                .toList();
    }

    /** A creature's tissues, with templates and selections applied. */
    public List<Tissue> tissues() {
        return tissueValues.stream().map(values -> filled(new Tissue(), values)).toList();
    }

    private static <M extends Model> M filled(M model, Map<String, Value> values) {
        values.forEach(model::set);
        return model;
    }
}
