package rawsmith.app.features.studio.room;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.objects.graphics.sprite.Cells;

/** The floor plan of the room, in cells from its top left corner. It grows to hold a workshop of more than 3x3. */
final class RoomPlan {
    static final int USUAL_WORKSHOP = 3;

    /** Wall, floor and soil; then places for the workshop, furniture, items, plants and creatures. */
    private static final List<String> DRAWN = List.of(
            "############",
            "#w..#iiiiii#",
            "#...#....ii#",
            "#......c...#",
            "#f...c...c.#",
            "##p,....#.f#",
            "#p,p,.c...f#",
            "#,p,p...c.f#",
            "############");

    /** The row and the column that are repeated to make room. */
    private static final int STRETCHED = 2;

    private final int extraColumns;
    private final int extraRows;

    RoomPlan(int workshopColumns, int workshopRows) {
        extraColumns = Math.max(0, workshopColumns - USUAL_WORKSHOP);
        extraRows = Math.max(0, workshopRows - USUAL_WORKSHOP);
    }

    int columns() {
        return DRAWN.get(0).length() + extraColumns;
    }

    int rows() {
        return DRAWN.size() + extraRows;
    }

    boolean isWall(int column, int row) {
        return at(column, row) == '#';
    }

    /** False for a wall, and for the rock all round. */
    boolean isOpen(int column, int row) {
        return at(column, row) != '#' && at(column, row) != ' ';
    }

    boolean isSoil(int column, int row) {
        return at(column, row) == ',' || at(column, row) == 'p';
    }

    /** The cells for things of a kind, in reading order. */
    List<Cells> places(RoomThing.Kind kind) {
        char mark =
                switch (kind) {
                    case CREATURE -> 'c';
                    case ITEM -> 'i';
                    case PLANT -> 'p';
                    case FURNITURE -> 'f';
                    case WORKSHOP -> 'w';
                };
        List<Cells> places = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                if (at(column, row) == mark) {
                    places.add(Cells.single(column, row));
                }
            }
        }
        return places;
    }

    /** Picks among a tile's variants, the same way each time but with no pattern to see. */
    static int variety(int column, int row, int count) {
        return Math.floorMod((column * 73 + row * 151 + column * row * 7) % 17, count);
    }

    private char at(int column, int row) {
        return column < 0 || row < 0 || column >= columns() || row >= rows()
                ? ' '
                : DRAWN.get(drawn(row, extraRows)).charAt(drawn(column, extraColumns));
    }

    private static int drawn(int index, int extra) {
        return index <= STRETCHED ? index : Math.max(STRETCHED, index - extra);
    }
}
