package rawsmith.parser.editing.overview.reading;

import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.ItemName;

/** Names an item as a player would: "iron bar", "steel battle axes", "unit of dwarven wine". */
public final class ItemWording {
    /** Types whose keyword is not their name, or whose plural is not made with an s. */
    private static final Map<String, List<String>> NOUNS = Map.ofEntries(
            noun("", "item", "items"),
            noun("ANY_CRAFT", "craft", "crafts"),
            noun("ANY_RAW_MATERIAL", "raw material", "raw materials"),
            noun("ANIMALTRAP", "animal trap", "animal traps"),
            noun("ARMOR", "body garment", "body garments"),
            noun("ARMORSTAND", "armor stand", "armor stands"),
            noun("AMMO", "piece of ammunition", "pieces of ammunition"),
            noun("BALLISTAARROWHEAD", "ballista arrowhead", "ballista arrowheads"),
            noun("BALLISTAPARTS", "ballista part", "ballista parts"),
            noun("BLOCKS", "block", "blocks"),
            noun("BOX", "box", "boxes"),
            noun("BRANCH", "branch", "branches"),
            noun("CATAPULTPARTS", "catapult part", "catapult parts"),
            noun("CLOTH", "cloth", "cloths"),
            noun("CORPSEPIECE", "body part", "body parts"),
            noun("CRAFTS", "set of crafts", "sets of crafts"),
            noun("CRUTCH", "crutch", "crutches"),
            noun("FISH", "prepared fish", "prepared fish"),
            noun("FISH_RAW", "raw fish", "raw fish"),
            noun("FOOD", "meal", "meals"),
            noun("GEM", "large gem", "large gems"),
            noun("GLOVES", "glove", "gloves"),
            noun("MEAT", "meat", "meat"),
            noun("PANTS", "piece of legwear", "pieces of legwear"),
            noun("PLANT_GROWTH", "fruit or leaf", "fruits or leaves"),
            noun("REMAINS", "remains", "remains"),
            noun("ROUGH", "rough gem", "rough gems"),
            noun("SEEDS", "seed", "seeds"),
            noun("SHOES", "shoe", "shoes"),
            noun("SKIN_TANNED", "tanned hide", "tanned hides"),
            noun("SMALLGEM", "cut gem", "cut gems"),
            noun("TRAPCOMP", "trap component", "trap components"),
            noun("TRAPPARTS", "mechanism", "mechanisms"),
            noun("VERMIN", "live vermin", "live vermin"),
            noun("WEAPONRACK", "weapon rack", "weapon racks"),
            noun("WOOD", "log", "logs"));

    /** What is poured and not counted, with what to call it when its material is open. */
    private static final Map<String, String> POURED =
            Map.of("DRINK", "drink", "LIQUID_MISC", "liquid", "POWDER_MISC", "powder");

    private ItemWording() {}

    private static Map.Entry<String, List<String>> noun(String type, String singular, String plural) {
        return Map.entry(type, List.of(singular, plural));
    }

    /** The words for the material go before the noun, and may be empty. */
    public static String of(ItemName item, String material, boolean plural, LoadedObjects loaded) {
        String poured = POURED.get(item.type());
        if (poured != null) {
            boolean named = item.material().isOfAnObject()
                    || Schema.get()
                            .set("hardcoded_material")
                            .contains(item.material().kind());
            return (plural ? "units of " : "unit of ") + (named ? material : Wording.spaced(material, poured));
        }
        String growth = item.type().equals("PLANT_GROWTH") ? growth(item, plural, loaded) : "";
        if (!growth.isEmpty()) {
            String materialName = loaded.name(item.material());
            return Wording.spaced(material.replace(materialName, "").strip(), growth);
        }
        String singular = noun(item, false, loaded);
        // A material's name may end in the item's, as "plump helmet plant" does.
        String before = material.endsWith(" " + singular)
                ? material.substring(0, material.length() - singular.length() - 1)
                : material;
        return Wording.spaced(before, noun(item, plural, loaded));
    }

    /** What its plant calls the growth; empty if that is not known. */
    private static String growth(ItemName item, boolean plural, LoadedObjects loaded) {
        ObjectMeaning plant = item.material().kind().equals("PLANT")
                ? loaded.find("PLANT", item.material().owner())
                : null;
        for (TokenGroup growth :
                plant == null ? List.<TokenGroup>of() : loaded.tokens(plant).groups("GROWTH")) {
            AssembledToken name = growth.last("GROWTH_NAME");
            if (name != null && growth.head().field(1).equals(item.subtype())) {
                return !plural ? name.field(1) : name.field(2).equals("STP") ? name.field(1) + "s" : name.field(2);
            }
        }
        return "";
    }

    private static String noun(ItemName item, boolean plural, LoadedObjects loaded) {
        if (!item.subtype().isEmpty() && !item.type().equals("PLANT_GROWTH")) {
            String kind = "ITEM_" + item.type();
            ObjectMeaning subtype = loaded.find(kind, item.subtype());
            return subtype != null && plural
                    ? loaded.plural(subtype)
                    : loaded.name(kind, item.subtype()) + (plural ? "s" : "");
        }
        if (item.type().equals("PLANT_GROWTH") && item.material().isOfAnObject()) {
            return plural ? "growths" : "growth";
        }
        List<String> forms = NOUNS.get(item.type());
        return forms != null ? forms.get(plural ? 1 : 0) : Wording.of(item.type()) + (plural ? "s" : "");
    }

    /** The material, or the creature, of the item whose type stands at a field; empty if it may be any. */
    public static String materialAt(Fields token, int field, ItemName item, LoadedObjects loaded) {
        if (Schema.get().set("creature_item_type").contains(item.type())) {
            String creature = token.field(field + 2);
            return creature.isEmpty() || creature.equals("NONE") || creature.startsWith("GET_")
                    ? ""
                    : loaded.name("CREATURE", creature);
        }
        if (item.material().kind().startsWith("GET_")) {
            return "";
        }
        MaterialProperties material = loaded.material(item.material());
        return material != null && item.type().equals("POWDER_MISC")
                ? material.name("POWDER")
                : loaded.name(item.material());
    }

    /** The item that starts at a field of one of an object's tokens. */
    public static String at(Fields token, int field, ObjectMeaning object, boolean plural, LoadedObjects loaded) {
        ItemName item = ItemName.at(token, field, object.object());
        return of(item, materialAt(token, field, item, loaded), plural, loaded);
    }
}
