package rawsmith.parser.objects.world;

import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.objects.catalog.RawObject;

/** An item as a reagent or a product names it. An empty type or subtype stands for any. */
public record ItemName(String type, String subtype, MaterialName material) {
    /** Reads the name that starts at a field of a token which that object has. */
    public static ItemName at(Fields token, int field, RawObject object) {
        String type = MaterialName.orAny(token.field(field));
        if (type.equals("METAL_ORE")) return new ItemName("BOULDER", "", MaterialName.ANY);
        if (type.equals("GET_ITEM_DATA_FROM_REAGENT")) {
            String product = MaterialName.orAny(token.field(field + 2));
            return new ItemName("", "", new MaterialName(type, token.field(field + 1), product));
        }
        // These name a creature and a caste where others name a material.
        boolean ofCreature = Schema.get().set("creature_item_type").contains(type);
        return new ItemName(
                type.equals("STONE") ? "BOULDER" : type,
                MaterialName.orAny(token.field(field + 1)),
                ofCreature ? MaterialName.ANY : MaterialName.at(token, field + 2, object));
    }
}
