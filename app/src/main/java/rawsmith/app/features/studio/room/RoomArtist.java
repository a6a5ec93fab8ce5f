package rawsmith.app.features.studio.room;

import java.util.List;
import java.util.Optional;
import rawsmith.render.scene.Sprite;

/** One way of drawing the room: in sprites or in glyphs. */
interface RoomArtist {
    int cellWidth();

    int cellHeight();

    /** The floor or the wall of a cell, bottom first. Each sprite is stretched over the cell. */
    List<Sprite> terrain(RoomPlan plan, int column, int row);

    /**
     * Empty if it cannot be drawn this way.
     *
     * @param repeat how often it is in the room already, so that each creature can be another caste or age
     */
    Optional<RoomPicture> figure(RoomThing thing, int repeat);

    /** Something to show where the raws have too few things of a kind; empty once there are no more. */
    Optional<RoomPicture> standIn(RoomThing.Kind kind, int index);
}
