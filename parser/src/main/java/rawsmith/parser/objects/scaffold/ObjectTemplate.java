package rawsmith.parser.objects.scaffold;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.source.text.Bundled;

/**
 * A small working object to start from. Its text is the resource named after it, in which $ID, $NAME, $PLURAL, $LETTER,
 * $PAGE and $IMAGE are filled in.
 */
public enum ObjectTemplate {
    CREATURE("Creature", "CREATURE", ""),
    /** Its ID is that of a creature that exists. It brings a tile page and a picture with it. */
    CREATURE_GRAPHICS("Creature graphics", "GRAPHICS", ""),
    TILE_PAGE("Tile page", "TILE_PAGE", ""),
    STONE("Stone", "INORGANIC", ""),
    GEM("Gem", "INORGANIC", ""),
    METAL("Metal", "INORGANIC", ""),
    CROP("Crop", "PLANT", ""),
    TREE("Tree", "PLANT", ""),
    WEAPON("Weapon", "ITEM", "WEAPON"),
    ARMOR("Armor", "ITEM", "ARMOR"),
    TOOL("Tool", "ITEM", "TOOL"),
    REACTION("Reaction", "REACTION", "PERMITTED_REACTION"),
    WORKSHOP("Workshop", "BUILDING", "PERMITTED_BUILDING"),
    CIVILIZATION("Civilization", "ENTITY", ""),
    INTERACTION("Interaction", "INTERACTION", ""),
    COLOR("Colour", "DESCRIPTOR_COLOR", "");

    private final String label;
    private final String object;
    private final String permittingToken;

    ObjectTemplate(String label, String object, String permittingToken) {
        this.label = label;
        this.object = object;
        this.permittingToken = permittingToken;
    }

    /** The templates that suit a version of the game. */
    public static List<ObjectTemplate> of(GameVersion version) {
        return Arrays.stream(values())
                .filter(template -> !template.isGraphics() || version != GameVersion.V47)
                .toList();
    }

    /** What a menu calls it. */
    public String label() {
        return label;
    }

    /** Whether it uses only an ID, and no name that players read. */
    public boolean isGraphics() {
        return this == CREATURE_GRAPHICS || this == TILE_PAGE;
    }

    FileType fileType() {
        return Objects.requireNonNull(Schema.get().typeOfObject(object));
    }

    /** The entity token without which no fortress can make it; empty if it needs none. */
    String permittingToken() {
        return permittingToken;
    }

    String text() {
        return Bundled.text(ObjectTemplate.class, name().toLowerCase(Locale.ROOT) + ".txt");
    }
}
