package rawsmith.parser.objects.graphics;

import java.util.stream.Stream;

/**
 * What a sprite is a picture of.
 *
 * @param kind the kind of object, such as CREATURE or ITEM_WEAPON; {@link #BUILT_IN} for the game's own pictures
 */
public record SpriteOwner(String kind, String id) {
    public static final String BUILT_IN = "TILE";
    public static final String CREATURE = "CREATURE";
    public static final String BUILDING = "BUILDING";

    public static SpriteOwner creature(String id) {
        return new SpriteOwner(CREATURE, id);
    }

    /** Whether the game recolours it by what it is made of: an item, a boulder, furniture or a workshop. */
    public boolean takesMaterial() {
        return kind.startsWith("ITEM")
                || kind.equals("INORGANIC")
                || kind.equals(BUILDING)
                || (kind.equals(BUILT_IN)
                        && Stream.of("ITEM_", "WORKSHOP_", "FURNACE_").anyMatch(id::startsWith));
    }

    /** Whether a token of that name starts the block in which a creature's layer sets stand. */
    public static boolean startsCreatureArt(String name) {
        return name.equals("CREATURE_GRAPHICS") || name.equals("CREATURE_CASTE_GRAPHICS");
    }

    public boolean isCreature() {
        return kind.equals(CREATURE);
    }
}
