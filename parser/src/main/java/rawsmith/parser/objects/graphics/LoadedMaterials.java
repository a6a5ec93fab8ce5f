package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.graphics.layer.ItemMaterials;
import rawsmith.parser.objects.meaning.Meanings;

/** Reads from the loaded raws what items can be made of: metals, stones, gems, woods, leather, bone, shell and cloth. */
final class LoadedMaterials {
    /** The flag that makes a material fit for items, with the name that layer conditions have for that kind. */
    private static final List<Map.Entry<String, String>> KINDS = List.of(
            Map.entry("IS_METAL", ItemMaterials.METAL),
            Map.entry("LEATHER", "ANY_LEATHER_MATERIAL"),
            Map.entry("BONE", "ANY_BONE_MATERIAL"),
            Map.entry("SHELL", "ANY_SHELL_MATERIAL"),
            Map.entry("SILK", "ANY_SILK_MATERIAL"),
            Map.entry("YARN", "ANY_YARN_MATERIAL"),
            Map.entry("THREAD_PLANT", "ANY_PLANT_MATERIAL"),
            Map.entry("WOOD", "ANY_WOOD_MATERIAL"),
            Map.entry("IS_GEM", "ANY_GEM_MATERIAL"),
            Map.entry("IS_STONE", "ANY_STONE_MATERIAL"));

    private static final Set<String> SOLID = Set.of("ALL", "ALL_SOLID", "SOLID");

    private final Meanings meanings;
    private final List<List<ItemMaterial>> byKind = Stream.<List<ItemMaterial>>generate(ArrayList::new)
            .limit(KINDS.size())
            .toList();

    private LoadedMaterials(Meanings meanings) {
        this.meanings = meanings;
    }

    /** By their IDs, kind by kind. */
    static Map<String, ItemMaterial> read(Meanings meanings) {
        LoadedMaterials reader = new LoadedMaterials(meanings);
        Catalog catalog = meanings.catalog();
        catalog.defined("INORGANIC")
                .forEach(
                        stone -> reader.add(stone.id(), reader.sectionsOf(stone).common()));
        catalog.defined("PLANT").forEach(reader::addPlant);
        // Every creature has its own leather and bone, nearly always just as the template has it.
        for (RawObject template : catalog.defined("MATERIAL_TEMPLATE")) {
            List<AssembledToken> tokens = meanings.of(template).assembly().tokens();
            if (tokens.stream().noneMatch(token -> token.name().startsWith("IS_"))) {
                reader.add(template.id().replaceFirst("_TEMPLATE$", ""), tokens);
            }
        }
        Map<String, ItemMaterial> all = new LinkedHashMap<>();
        reader.byKind.forEach(kind -> kind.stream()
                .sorted(Comparator.comparing(ItemMaterial::id))
                .forEach(material -> all.putIfAbsent(material.id(), material)));
        return all;
    }

    private void addPlant(RawObject plant) {
        sectionsOf(plant).ofKind(ObjectSections.MATERIAL).forEach((id, tokens) -> add(plant.id() + " " + id, tokens));
    }

    private void add(String id, List<AssembledToken> tokens) {
        Set<String> names = new HashSet<>();
        String color = "";
        for (AssembledToken token : tokens) {
            names.add(token.name());
            color = token.name().equals("STATE_COLOR") && SOLID.contains(token.field(1)) ? token.field(2) : color;
        }
        for (int kind = 0; kind < KINDS.size() && !color.isEmpty(); kind++) {
            if (names.contains(KINDS.get(kind).getKey())) {
                String value = KINDS.get(kind).getValue();
                byKind.get(kind)
                        .add(new ItemMaterial(id, color, value.equals(ItemMaterials.METAL) ? value + id : value));
                return;
            }
        }
    }

    private ObjectSections sectionsOf(RawObject object) {
        return new ObjectSections(meanings.of(object), meanings.catalog());
    }
}
