package rawsmith.parser.checks.graphics;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.graphics.sprite.ImagePath;

/** Finds images that are not in the mod, and so will not be in the game's copy of it. */
final class ImageOutsideModCheck {
    static final ProblemCode CODE = new ProblemCode("image-outside-mod", "An image's path leads out of the mod.");
    private static final String MOVE_IT = " Put the image in the mod's graphics folder and write its path from there.";

    private ImageOutsideModCheck() {}

    static @Nullable Finding finding(ImagePath path, Place place, String quoted) {
        return switch (path.kind()) {
            case LEAVES_THE_MOD ->
                Finding.warning(
                        place,
                        CODE,
                        quoted + " leads outside the mod, so the game's copy of the mod will not have it." + MOVE_IT);
            case ABSOLUTE ->
                Finding.error(place, CODE, "This path starts outside the mod, at the top of a disk." + MOVE_IT);
            case SHARE ->
                Finding.error(
                        place, CODE, quoted + " names a network share, outside the mod, and was not opened." + MOVE_IT);
            default -> null;
        };
    }

    static @Nullable Finding finding(ImageInfo image, Place place, String quoted) {
        return switch (image.status()) {
            case OUTSIDE_THE_MOD ->
                Finding.warning(
                        place, CODE, quoted + " is a link to a file outside the mod, and was not opened." + MOVE_IT);
            default -> null;
        };
    }
}
