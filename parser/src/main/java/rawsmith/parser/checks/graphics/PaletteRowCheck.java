package rawsmith.parser.checks.graphics;

import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;

/** Says that a row is past the end of a palette's image. A count of 0 rows means that it is unknown. */
final class PaletteRowCheck {
    static final ProblemCode CODE = new ProblemCode("palette-row", "A palette's image has no such row.");

    private PaletteRowCheck() {}

    static boolean isPast(int row, int rows) {
        return rows > 0 && row >= rows;
    }

    static Finding finding(Place place, String palette, int row, int rows) {
        return Finding.warning(
                        place,
                        CODE,
                        "The palette " + Quote.of(palette) + " has no row " + row + ": its image has rows 0 to "
                                + (rows - 1) + ".")
                .causedBy(palette, Integer.toString(rows));
    }
}
