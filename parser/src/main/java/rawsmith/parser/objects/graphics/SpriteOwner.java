package rawsmith.parser.objects.graphics;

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

    boolean isCreature() {
        return kind.equals(CREATURE);
    }
}
