package rawsmith.parser.graphics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.assembly.Assembly;
import rawsmith.parser.assembly.Expansions;
import rawsmith.parser.catalog.Catalog;
import rawsmith.parser.graphics.layer.Anatomy;
import rawsmith.parser.graphics.layer.Trait;
import rawsmith.parser.schema.GameNumbers;

/** Reads from an assembled creature its castes, which of them have which tissues, and the tissues' colours. */
public final class CreatureAnatomy implements Anatomy {
    private static final int BRIGHT = 8;
    private static final int LIGHT_GREY = 7;

    /** What is known of one caste, or of every caste still to be declared. */
    private record Traits(Set<String> layered, Map<String, List<String>> colors) {
        Traits copy() {
            return new Traits(new HashSet<>(layered), new HashMap<>(colors));
        }
    }

    private final Traits inherited = new Traits(new HashSet<>(), new HashMap<>());
    private final Map<String, Traits> castes = new LinkedHashMap<>();
    private final List<Traits> selected = new ArrayList<>(List.of(inherited));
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
            case "CASTE" -> declare(token.field(1), inherited);
            case "USE_CASTE" -> declare(token.field(1), castes.getOrDefault(token.field(2), inherited));
            case "SELECT_CASTE" -> {
                selected.clear();
                select(token.field(1));
            }
            case "SELECT_ADDITIONAL_CASTE" -> select(token.field(1));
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
                selected.forEach(caste -> caste.layered().addAll(fields(token, 3, 1)));
            case "COLOR" ->
                displayColor = Math.floorMod(
                        GameNumbers.readInt(token.field(1)) + (GameNumbers.readInt(token.field(3)) == 0 ? 0 : BRIGHT),
                        2 * BRIGHT);
            default -> {}
        }
    }

    private void declare(String caste, Traits model) {
        selected.clear();
        selected.add(castes.computeIfAbsent(caste, unused -> model.copy()));
    }

    private void select(String caste) {
        if (caste.equals("ALL")) {
            selected.add(inherited);
            selected.addAll(castes.values());
        } else if (castes.containsKey(caste)) {
            selected.add(castes.get(caste));
        }
    }

    /** The first modifier of a tissue gives its natural colours; later ones are for old age. */
    private void color(AssembledToken token) {
        List<String> colors = fields(token, 1, 2);
        for (Traits caste : selected) {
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
        return List.copyOf(castes.keySet());
    }

    @Override
    public boolean lacks(String caste, Trait tissue) {
        String name = nameOf(tissue);
        return !castes.getOrDefault(caste, inherited).layered().contains(name)
                && castes.values().stream().anyMatch(other -> other.layered().contains(name));
    }

    @Override
    public List<String> colors(String caste, Trait tissue) {
        return castes.getOrDefault(caste, inherited).colors().getOrDefault(nameOf(tissue), List.of());
    }

    /** A tissue's trait is owned by "PART TISSUE", or by the tissue alone. */
    private static String nameOf(Trait tissue) {
        return tissue.owner().substring(tissue.owner().indexOf(' ') + 1);
    }
}
