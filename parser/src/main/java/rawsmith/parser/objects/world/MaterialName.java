package rawsmith.parser.objects.world;

import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.objects.catalog.RawObject;

/**
 * A material as a token names it.
 *
 * @param kind INORGANIC, CREATURE or PLANT; otherwise the word written, such as COAL or GET_MATERIAL_FROM_REAGENT
 * @param owner the ID of the inorganic, the creature, the plant or the reagent; empty for any
 * @param id which of a creature's or a plant's materials it is, or which product of a reagent's
 */
public record MaterialName(String kind, String owner, String id) {
    public static final MaterialName ANY = new MaterialName("", "", "");

    /** Reads the name that starts at a field of a token which that object has. */
    public static MaterialName at(Fields token, int field, RawObject object) {
        String first = token.field(field + 1);
        return switch (token.field(field)) {
            case "", "NONE" -> ANY;
            case "INORGANIC", "STONE", "METAL" -> new MaterialName("INORGANIC", orAny(first), "");
            case "CREATURE_MAT" -> new MaterialName("CREATURE", first, token.field(field + 2));
            case "PLANT_MAT" -> new MaterialName("PLANT", first, token.field(field + 2));
            case "LOCAL_CREATURE_MAT" -> new MaterialName("CREATURE", object.id(), first);
            case "LOCAL_PLANT_MAT" -> new MaterialName("PLANT", object.id(), first);
            default -> new MaterialName(token.field(field), orAny(first), orAny(token.field(field + 2)));
        };
    }

    static String orAny(String field) {
        return field.equals("NONE") || field.equals("NO_MATGLOSS") || field.equals("NO_SUBTYPE") ? "" : field;
    }

    /** Whether it names one material that raws define, and not a built-in one or a whole class. */
    public boolean isOfAnObject() {
        return !owner.isEmpty() && (kind.equals("INORGANIC") || kind.equals("CREATURE") || kind.equals("PLANT"));
    }

    /** Such as IRON, DOG:BONE or COAL. */
    public String label() {
        return isOfAnObject() ? owner + (id.isEmpty() ? "" : ":" + id) : kind;
    }
}
