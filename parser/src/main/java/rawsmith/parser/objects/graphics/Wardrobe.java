package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.ObjectLookup;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** What one civilization's people wear and wield, by its entity's lines. */
public record Wardrobe(RawObject entity, List<Entry> entries) {
    /** The tokens of an entity that name such items, with the item type that layer conditions use for each. */
    private static final Map<String, String> TYPES = Map.of(
            "ARMOR", "ARMOR", "HELM", "HELM", "GLOVES", "GLOVES", "SHOES", "SHOES", "PANTS", "PANTS", "SHIELD",
            "SHIELD", "WEAPON", "WEAPON", "DIGGER", "WEAPON");

    /**
     * One line of the entity.
     *
     * @param type such as HELM
     * @param rarity COMMON, UNCOMMON, RARE or FORCED; empty for a weapon or a shield
     * @param layer UNDER, OVER, ARMOR or COVER, of which one item is worn at a time; empty if the item is not loaded
     * @param armor whether it has an ARMORLEVEL, and so is for soldiers
     */
    public record Entry(Token token, String type, String id, String rarity, String layer, boolean armor) {}

    /** One for each loaded civilization that the creature belongs to, in load order. */
    public static List<Wardrobe> of(Meanings meanings, String creature) {
        ObjectLookup lookup = ObjectLookup.in(meanings);
        return meanings.catalog().defined("ENTITY").stream()
                .map(meanings::of)
                .filter(entity -> creaturesOf(entity).contains(creature))
                .map(entity -> of(entity, lookup))
                .toList();
    }

    public static Wardrobe of(ObjectMeaning entity, ObjectLookup lookup) {
        List<Entry> entries = new ArrayList<>();
        for (AssembledToken token : entity.assembly().tokens()) {
            String type = TYPES.get(token.name());
            if (type != null) {
                ObjectMeaning item = lookup.find("ITEM_" + type, token.field(1));
                entries.add(entry(token, type, item == null ? null : item.object()));
            }
        }
        return new Wardrobe(entity.object(), entries);
    }

    /** The IDs of the creatures that a civilization is made of. */
    public static List<String> creaturesOf(ObjectMeaning entity) {
        return entity.derive(Members.class, Members::of).creatures();
    }

    private record Members(List<String> creatures) {
        static Members of(ObjectMeaning entity) {
            List<String> creatures = new ArrayList<>();
            for (AssembledToken token : entity.assembly().tokens()) {
                if (token.name().equals("CREATURE") && !creatures.contains(token.field(1))) {
                    creatures.add(token.field(1));
                }
            }
            return new Members(creatures);
        }
    }

    private static Entry entry(AssembledToken line, String type, @Nullable RawObject item) {
        List<Token> tokens = item == null ? List.of() : item.tokens();
        Token layer = NamedTokens.last(tokens, "LAYER");
        Token level = NamedTokens.last(tokens, "ARMORLEVEL");
        return new Entry(
                line.source(),
                type,
                line.field(1),
                line.field(2),
                layer == null ? "" : layer.field(1),
                level != null && GameNumbers.readInt(level.field(1)) > 0);
    }
}
