package rawsmith.parser.checks.graphics;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.graphics.sprite.ImagePath;

/** Finds image paths that only Windows can follow. */
final class WindowsOnlyPathCheck {
    static final ProblemCode CODE = new ProblemCode(
            "windows-only-path", "An image's path works only on Windows, by its letter case or its backslashes.");

    private WindowsOnlyPathCheck() {}

    static @Nullable Finding finding(ImagePath path, Place place, String quoted) {
        return switch (path.kind()) {
            case OTHER_CASE ->
                Finding.warning(
                                place,
                                CODE,
                                "The image is named " + path.spelling()
                                        + ". Windows ignores letter case, but on Linux the game will not find " + quoted
                                        + ".")
                        .suggesting(path.spelling())
                        .withCertainFix(true);
            case BACKSLASHES ->
                Finding.warning(
                                place,
                                CODE,
                                "Backslashes separate folders only on Windows. Write " + path.spelling() + ".")
                        .suggesting(path.spelling())
                        .withCertainFix(true)
                        .causedBy("backslashes");
            default -> null;
        };
    }
}
