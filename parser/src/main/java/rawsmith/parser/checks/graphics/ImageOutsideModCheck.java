package rawsmith.parser.checks.graphics;

import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;

/** Finds images that are not in the mod, and so will not be in the game's copy of it. */
final class ImageOutsideModCheck {
    static final ProblemCode CODE = new ProblemCode("image-outside-mod", "An image's path leads out of the mod.");
    private static final String MOVE_IT = " Put the image in the mod's graphics folder and write its path from there.";

    private ImageOutsideModCheck() {}

    static Finding leadsOutside(Place place, String quoted) {
        return Finding.warning(
                place,
                CODE,
                quoted + " leads outside the mod, so the game's copy of the mod will not have it." + MOVE_IT);
    }

    static Finding startsOutside(Place place) {
        return Finding.error(place, CODE, "This path starts outside the mod, at the top of a disk." + MOVE_IT);
    }

    static Finding onAShare(Place place, String quoted) {
        return Finding.error(
                place, CODE, quoted + " names a network share, outside the mod, and was not opened." + MOVE_IT);
    }

    static Finding linkedOutside(Place place, String quoted) {
        return Finding.warning(
                place, CODE, quoted + " is a link to a file outside the mod, and was not opened." + MOVE_IT);
    }
}
