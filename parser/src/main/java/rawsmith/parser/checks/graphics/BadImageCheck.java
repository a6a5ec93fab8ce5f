package rawsmith.parser.checks.graphics;

import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.source.io.Limits;

/** Finds image files that are there and cannot be used. */
final class BadImageCheck {
    static final ProblemCode CODE =
            new ProblemCode("bad-image", "An image file is damaged, of another format, unreadable or too large.");

    private BadImageCheck() {}

    static Finding notAnImage(Place place, String quoted) {
        return Finding.error(place, CODE, quoted + " is not a PNG or BMP image. Save it again as PNG.");
    }

    static Finding unreadable(Place place, String quoted) {
        return Finding.error(place, CODE, quoted + " cannot be read. Check its permissions, and that it is a file.");
    }

    static Finding tooLarge(ImageInfo image, Place place, String quoted) {
        return Finding.warning(
                place,
                CODE,
                quoted + " is " + image.width() + "x" + image.height() + " pixels, past the limit of "
                        + Limits.IMAGE_SIDE
                        + " a side, so it is not shown or checked. Split it into smaller images.");
    }
}
