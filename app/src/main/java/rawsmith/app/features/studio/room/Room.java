package rawsmith.app.features.studio.room;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.Quad;

/**
 * A dug-out room with things in it, drawn from the loaded raws.
 *
 * @param quads bottom first, in pixels from the room's top left corner; none if the user wants no room
 * @param spots what stands where, bottom first
 */
public record Room(int columns, int rows, int cellWidth, int cellHeight, List<Quad> quads, List<Spot> spots) {
    /** The side of a cell of the game's map. */
    public static final int CELL = 32;

    /** The place of the usual room, with nothing in it. */
    public static final Room NONE = empty(new RoomPlan(0, 0));

    /** A thing and its cells. The token is null if it has no line to go to. */
    public record Spot(Cells cells, String name, @Nullable Token token) {}

    private static Room empty(RoomPlan plan) {
        return new Room(plan.columns(), plan.rows(), CELL, CELL, List.of(), List.of());
    }

    public Optional<Spot> spotAt(int column, int row) {
        return spots.stream().filter(spot -> spot.cells().contains(column, row)).reduce((lower, upper) -> upper);
    }
}
