package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.assembly.Expansions;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.creature.Castes;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.VisibleAnatomy;

/** Reads from an assembled creature its castes, which of them have which tissues, and the tissues' colours. */
public final class CreatureAnatomy implements VisibleAnatomy {

    private static final int LIGHT_GREY = 7;

    /** What is known of one caste, or of every caste still to be declared. */
    private record Traits(Set<String> layered, Map<String, List<String>> colors) implements Castes.Derivable<Traits> {
        @Override
        public Traits derive(AssembledToken declaration) {
            return new Traits(new HashSet<>(layered), new HashMap<>(colors));
        }
    }

    private final Castes<Traits> castes = new Castes<>(new Traits(new HashSet<>(), new HashMap<>()));
    private final List<String> selectedTissues = new ArrayList<>();
    private int displayColor = LIGHT_GREY;

    /** Of a creature whose raws are not loaded. */
    CreatureAnatomy() {}

    CreatureAnatomy(Assembly creature, Catalog catalog) {
        for (AssembledToken token : creature.tokens()) {
            read(token);
            if (token.name().equals("BODY_DETAIL_PLAN")) {
                Expansions.of(token, catalog).forEach(this::read);
            }
        }
    }

    private void read(AssembledToken token) {
        switch (token.name()) {
            case "CASTE", "USE_CASTE", "SELECT_CASTE", "SELECT_ADDITIONAL_CASTE" -> castes.follow(token);
            case "SET_TL_GROUP" -> {
                selectedTissues.clear();
                selectedTissues.add(token.field(3));
            }
            case "PLUS_TL_GROUP" -> selectedTissues.add(token.field(3));
            case "TL_COLOR_MODIFIER" -> color(token);
            case "BP_LAYERS",
                    "BP_LAYERS_OVER",
                    "BP_LAYERS_UNDER",
                    "TISSUE_LAYER",
                    "TISSUE_LAYER_OVER",
                    "TISSUE_LAYER_UNDER" ->
                castes.selected().forEach(caste -> caste.layered().addAll(fields(token, 3, 1)));
            case "COLOR" ->
                displayColor =
                        DisplayColors.index(GameNumbers.readInt(token.field(1)), GameNumbers.readInt(token.field(3)));
            default -> {}
        }
    }

    /** The first modifier of a tissue gives its natural colours; later ones are for old age. */
    private void color(AssembledToken token) {
        List<String> colors = fields(token, 1, 2);
        for (Traits caste : castes.selected()) {
            selectedTissues.forEach(tissue -> caste.colors().putIfAbsent(tissue, colors));
        }
    }

    private static List<String> fields(AssembledToken token, int first, int step) {
        List<String> fields = new ArrayList<>();
        for (int field = first; field < token.fieldCount(); field += step) {
            fields.add(token.field(field));
        }
        return fields;
    }

    /** The foreground of its glyph, from 0 to 15, which ADD_COLOR sprites take. */
    int displayColor() {
        return displayColor;
    }

    @Override
    public List<String> castes() {
        return castes.ids();
    }

    @Override
    public boolean lacks(String caste, Trait tissue) {
        String name = nameOf(tissue);
        return !castes.named(caste).layered().contains(name)
                && castes.all().stream().anyMatch(other -> other.layered().contains(name));
    }

    @Override
    public List<String> colors(String caste, Trait tissue) {
        return castes.named(caste).colors().getOrDefault(nameOf(tissue), List.of());
    }

    /** A tissue's trait is owned by "PART TISSUE", or by the tissue alone. */
    private static String nameOf(Trait tissue) {
        return tissue.owner().substring(tissue.owner().indexOf(' ') + 1);
    }
}
