package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rawsmith.parser.editing.overview.reading.ItemWording;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.world.Reagent;

/** Names what one reagent asks for, with its conditions: "flux boulder", "empty food container". */
final class ReagentWording {
    private static final Map<String, String> ADJECTIVES = Map.ofEntries(
            Map.entry("EMPTY", "empty"),
            Map.entry("UNROTTEN", "unrotten"),
            Map.entry("HAS_EDGE", "sharp"),
            Map.entry("NO_EDGE_ALLOWED", "blunt"),
            Map.entry("NOT_IMPROVED", "undecorated"),
            Map.entry("NOT_PRESSED", "unpressed"),
            Map.entry("FIRE_BUILD_SAFE", "fire-safe"),
            Map.entry("MAGMA_BUILD_SAFE", "magma-safe"),
            Map.entry("WORTHLESS_STONE_ONLY", "non-economic"),
            Map.entry("DOES_NOT_ABSORB", "watertight"),
            Map.entry("GLASS_MATERIAL", "glass"),
            Map.entry("METAL_ITEM_MATERIAL", "metal"),
            Map.entry("HARD_ITEM_MATERIAL", "hard"),
            Map.entry("IS_SAND_MATERIAL", "sand"),
            Map.entry("IS_DIVINE_MATERIAL", "divine"),
            Map.entry("ANY_STRAND_TISSUE", "hair or wool"));

    /** What to call an item of no type, by a condition that it has. */
    private static final Map<String, String> NOUNS = Map.of(
            "FOOD_STORAGE_CONTAINER", "food container",
            "CONTAINS", "container",
            "BUILDMAT", "building material",
            "USE_BODY_COMPONENT", "body part");

    private final Reagent reagent;

    private final LoadedObjects loaded;

    ReagentWording(Reagent reagent, LoadedObjects loaded) {
        this.reagent = reagent;

        this.loaded = loaded;
    }

    String of(boolean plural) {
        List<String> words = new ArrayList<>(List.of(thing(plural)));
        for (AssembledToken condition : reagent.conditions()) {
            switch (condition.name()) {
                case "HAS_MATERIAL_REACTION_PRODUCT", "HAS_ITEM_REACTION_PRODUCT" ->
                    words.add("with " + condition.field(1));
                case "HAS_TOOL_USE" -> words.add("for use as " + Wording.of(condition.field(1)));
                case "CONTAINS" -> words.add("holding the " + Wording.of(condition.field(1)));
                default -> {}
            }
        }
        return String.join(" ", words);
    }

    /** Without the conditions that follow the noun. */
    String thing(boolean plural) {
        AssembledToken token = reagent.token();
        int field = reagent.itemField();
        List<String> before = new ArrayList<>();
        String noun = "";
        for (AssembledToken condition : reagent.conditions()) {
            // "Unrotten bone" reads better than "bone unrotten".
            before.add(ADJECTIVES.containsKey(condition.name()) ? 0 : before.size(), adjective(condition));
            noun = noun.isEmpty() && reagent.item().type().isEmpty() ? NOUNS.getOrDefault(condition.name(), "") : noun;
        }
        if (token.field(field).equals("METAL_ORE")) {
            before.add(loaded.name("INORGANIC", token.field(field + 1)) + " ore");
        } else {
            before.add(ItemWording.materialAt(token, field, reagent.item(), loaded));
        }
        String adjectives = Wording.spaced(before.stream().distinct().toArray(String[]::new));
        return noun.isEmpty()
                ? ItemWording.of(reagent.item(), adjectives, plural, loaded)
                : Wording.spaced(adjectives, noun + (plural ? "s" : ""));
    }

    private String adjective(AssembledToken condition) {
        String name = condition.name();
        if (name.equals("REACTION_CLASS")) {
            return condition.field(1).equals("NONE") ? "" : Wording.of(condition.field(1));
        }
        if (name.equals("METAL_ORE")) {
            return loaded.name("INORGANIC", condition.field(1)) + " ore";
        }
        return name.startsWith("ANY_") && name.endsWith("_MATERIAL")
                ? Wording.of(name.substring("ANY_".length(), name.length() - "_MATERIAL".length()))
                : ADJECTIVES.getOrDefault(name, "");
    }
}
