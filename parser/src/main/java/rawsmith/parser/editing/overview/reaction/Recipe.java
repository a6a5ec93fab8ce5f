package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.ItemWording;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.NestedTokens;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.ItemName;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.WorldTokens;

/** Puts the reagents, products and workshops of a reaction into words. */
public final class Recipe {
    /** How much of a reagent's quantity one whole item of these types is. */
    private static final Map<String, Integer> AMOUNT_IN_ONE = Map.of(
            "BAR", 150,
            "POWDER_MISC", 150,
            "LIQUID_MISC", 150,
            "DRINK", 150,
            "GLOB", 150,
            "THREAD", 15_000,
            "CLOTH", 10_000,
            "SHEET", 10_000);

    private static final Map<String, String> WORKSHOPS = Map.ofEntries(
            Map.entry("BOWYER", "bowyer's workshop"),
            Map.entry("CARPENTER", "carpenter's workshop"),
            Map.entry("CLOTHES", "clothier's shop"),
            Map.entry("CRAFTSMAN", "craftsdwarf's workshop"),
            Map.entry("DYER", "dyer's shop"),
            Map.entry("FARMER", "farmer's workshop"),
            Map.entry("GLASS", "glass furnace"),
            Map.entry("LEATHER", "leather works"),
            Map.entry("MASON", "stoneworker's workshop"),
            Map.entry("METALSMITH", "forge"),
            Map.entry("SIEGE", "siege workshop"),
            Map.entry("TANNER", "tanner's shop"),
            Map.entry("WOOD", "wood furnace"));

    private final ObjectMeaning object;
    private final LoadedObjects loaded;

    Recipe(ObjectMeaning reactionOrBuilding, LoadedObjects loaded) {
        this.object = reactionOrBuilding;
        this.loaded = loaded;
    }

    /** The workshop that a reaction's BUILDING names. */
    public static String workshop(AssembledToken building, LoadedObjects loaded) {
        String id = building.field(1);
        return WORKSHOPS.getOrDefault(id, loaded.name("BUILDING", id));
    }

    /** Such as "1 iron bar + fuel → 2 steel bars, at a smelter". */
    String whole() {
        NestedTokens tokens = loaded.tokens(object);
        List<String> taken = new ArrayList<>(
                Reagent.allOf(object).stream().map(this::reagent).toList());
        if (tokens.root().has("FUEL")) {
            taken.add("fuel");
        }
        List<String> made = products().stream().map(Phrase::text).toList();
        return (taken.isEmpty() ? "nothing" : String.join(" + ", taken)) + " → "
                + (made.isEmpty() ? "nothing" : String.join(" + ", made))
                + (place().isEmpty() ? "" : ", " + place());
    }

    /** Such as "at a quern or a millstone"; empty if it names no workshop. */
    String place() {
        List<String> workshops = WorldTokens.of(object).named("BUILDING").stream()
                .filter(building -> !building.field(1).equals("NONE"))
                .map(building -> Wording.withArticle(workshop(building, loaded)))
                .distinct()
                .toList();
        return workshops.isEmpty() ? "" : "at " + String.join(" or ", workshops);
    }

    String reagent(Reagent reagent) {
        AssembledToken token = reagent.token();
        long quantity = Wording.number(token, reagent.itemField() - 1, 0);
        int inOne = token.name().equals("REAGENT")
                ? AMOUNT_IN_ONE.getOrDefault(reagent.item().type(), 1)
                : 1;
        boolean partOfOne = quantity > 0 && quantity < inOne;
        String item = new ReagentWording(reagent, loaded).of(!partOfOne && quantity != inOne);
        String counted = partOfOne
                ? quantity + "/" + inOne + " of " + Wording.withArticle(item)
                : RealUnits.number((double) quantity / inOne) + " " + item;
        boolean kept =
                reagent.conditions().stream().anyMatch(each -> each.name().equals("PRESERVE_REAGENT"));
        return counted + (kept ? " (kept)" : "");
    }

    List<Phrase> products() {
        List<Phrase> products = new ArrayList<>();
        for (AssembledToken token : loaded.tokens(object).root().members()) {
            long chance = Wording.number(token, 1, 0);
            String odds = chance < 100 ? " (" + chance + "% chance)" : "";
            if (token.name().equals("PRODUCT")) {
                products.add(Phrase.of(product(token) + odds, token));
            } else if (token.name().equals("IMPROVEMENT")) {
                String kind = Wording.of(token.field(token.field(3).endsWith("SPECIFIC") ? 4 : 3));
                products.add(Phrase.of("an improvement (" + kind + ") to the " + nameOf(token.field(2)) + odds, token));
            }
        }
        return products;
    }

    private String product(AssembledToken token) {
        long quantity = Wording.number(token, 2, 0);
        ItemName item = ItemName.at(token, 3, object.object());
        MaterialName material = item.material();
        String words = Wording.whole(quantity) + " " + ItemWording.at(token, 3, object, quantity != 1, loaded);
        if (!material.kind().startsWith("GET_")) {
            return words;
        }
        if (!material.id().isEmpty()) {
            return words + " from the " + nameOf(material.owner());
        }
        for (Reagent reagent : Reagent.allOf(object)) {
            MaterialName named = reagent.item().material();
            if (reagent.token().field(1).equals(material.owner())
                    && named.isOfAnObject()
                    && !item.type().isEmpty()) {
                ItemName made = new ItemName(item.type(), item.subtype(), named);
                return Wording.whole(quantity) + " " + ItemWording.of(made, loaded.name(named), quantity != 1, loaded);
            }
        }
        return words + " of the " + nameOf(material.owner()) + "'s material";
    }

    /** A reagent by its kind of item, since its ID is often a mere letter. */
    private String nameOf(String reagentId) {
        if (reagentId.length() <= 2) {
            for (Reagent reagent : Reagent.allOf(object)) {
                if (reagent.token().field(1).equals(reagentId)) {
                    return new ReagentWording(reagent, loaded).thing(false);
                }
            }
        }
        return Wording.of(reagentId);
    }
}
