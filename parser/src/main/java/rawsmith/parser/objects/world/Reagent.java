package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** A REAGENT of a reaction or a BUILD_ITEM of a building, with the tokens under it. */
public record Reagent(AssembledToken token, ItemName item, List<AssembledToken> conditions) {
    private record OfObject(List<Reagent> all) {}

    public static List<Reagent> allOf(ObjectMeaning reactionOrBuilding) {
        return reactionOrBuilding.derive(OfObject.class, Reagent::read).all;
    }

    private static OfObject read(ObjectMeaning object) {
        ScopedTokens tokens = object.written();
        List<Reagent> all = new ArrayList<>();
        int opener = -1;
        for (int i = 1; i < tokens.size(); i++) {
            AssembledToken token = tokens.token(i);
            if (token.name().equals("REAGENT") || token.name().equals("BUILD_ITEM")) {
                opener = i;
                all.add(new Reagent(token, ItemName.at(token, itemField(token), object.object()), new ArrayList<>()));
            } else if (tokens.owner(i) == opener && !all.isEmpty()) {
                all.get(all.size() - 1).conditions.add(token);
            }
        }
        return new OfObject(all);
    }

    private static int itemField(AssembledToken token) {
        return token.name().equals("REAGENT") ? 3 : 2;
    }

    /** The field of its token at which the item's type stands; the quantity is just before. */
    public int itemField() {
        return itemField(token);
    }

    /** What its conditions ask of a material, as {@link MaterialTraits} spells it. */
    public List<String> wantedTraits() {
        List<String> wanted = new ArrayList<>();
        if (token.field(itemField()).equals("METAL_ORE")) wanted.add("METAL_ORE:" + token.field(itemField() + 1));
        for (AssembledToken condition : conditions) {
            String trait = MaterialTraits.wantedBy(condition);
            // A second REACTION_CLASS, say, takes the place of the first.
            if (trait.contains(":")) wanted.removeIf(old -> old.startsWith(trait.substring(0, trait.indexOf(':') + 1)));
            if (!trait.isEmpty()) wanted.add(trait);
        }
        return wanted;
    }
}
