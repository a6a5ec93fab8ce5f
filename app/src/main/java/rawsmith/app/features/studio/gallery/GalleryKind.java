package rawsmith.app.features.studio.gallery;

import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;

/** The gallery's groups, in their order, which are also what it can be narrowed to. */
enum GalleryKind {
    CREATURES("Creatures"),
    PORTRAITS("Portraits"),
    STATUES("Statues"),
    PLANTS("Plants"),
    ITEMS("Items"),
    BUILDINGS("Buildings"),
    OTHERS("Others"),
    /** The game's own terrain and interface, which are grouped again by tile page. */
    TILES("Tiles"),
    NO_ART("No art");

    private final String label;

    GalleryKind(String label) {
        this.label = label;
    }

    static GalleryKind of(SpriteVariant variant) {
        SpriteOwner owner = variant.owner();
        if (owner.isCreature()) {
            return switch (variant.use().state()) {
                case "PORTRAIT" -> PORTRAITS;
                case "STATUE" -> STATUES;
                default -> CREATURES;
            };
        }
        if (variant instanceof SpriteVariant.Stage || owner.kind().equals(SpriteOwner.BUILDING)) {
            return BUILDINGS;
        }
        if (owner.takesMaterial()) {
            return ITEMS;
        }
        return owner.kind().equals("PLANT") ? PLANTS : owner.kind().equals(SpriteOwner.BUILT_IN) ? TILES : OTHERS;
    }

    String label() {
        return label;
    }
}
