package rawsmith.app.features.studio.room;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteOwner;

/**
 * Something that can stand in the room.
 *
 * @param object its raws; null if they are not loaded, or it is built into the game
 * @param own whether one of the user's mods defines, changes or draws it
 */
record RoomThing(Kind kind, SpriteOwner owner, @Nullable RawObject object, boolean own) {
    /** In painting order. */
    enum Kind {
        WORKSHOP,
        FURNITURE,
        ITEM,
        PLANT,
        CREATURE
    }
}
