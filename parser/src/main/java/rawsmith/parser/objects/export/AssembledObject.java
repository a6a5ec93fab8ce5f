package rawsmith.parser.objects.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import rawsmith.parser.model.Definition;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Source;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.Value;
import rawsmith.parser.objects.creature.ObjectSections;

/**
 * A definition as it is stored. Models are mutable, so it keeps their values and fills new ones on demand.
 *
 * @param hasAllParts false if the materials and tissues were cut short at {@link ObjectSections#MOST_TOKENS}
 */
public record AssembledObject(
        String kind,
        String id,
        Source source,
        List<Entry> entries,
        List<Map<String, Value>> materialValues,
        List<Map<String, Value>> tissueValues,
        boolean hasAllParts)
        implements Definition {
    public AssembledObject {
        entries = List.copyOf(entries);
        materialValues = materialValues.stream().map(Map::copyOf).toList();
        tissueValues = tissueValues.stream().map(Map::copyOf).toList();
    }

    @Override
    public Model model() {
        return DefinitionModels.of(this);
    }

    @Override
    public Optional<Model> model(Entry opener) {
        return Optional.ofNullable(DefinitionModels.under(this, opener));
    }

    @Override
    public List<Material> materials() {
        return filled(materialValues, Material::new);
    }

    @Override
    public List<Tissue> tissues() {
        return filled(tissueValues, Tissue::new);
    }

    String whyPartsAreMissing() {
        return String.format(
                Locale.ROOT,
                "%s:%s has more than %,d tokens in its materials and tissues, which is the limit.",
                kind,
                id,
                ObjectSections.MOST_TOKENS);
    }

    private <M extends Model> List<M> filled(List<Map<String, Value>> parts, Supplier<M> blank) {
        if (!hasAllParts) throw new IllegalStateException(whyPartsAreMissing());
        return parts.stream()
                .map(values -> {
                    M model = blank.get();
                    values.forEach(model::set);
                    return model;
                })
                .toList();
    }
}
