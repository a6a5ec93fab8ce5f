package rawsmith.parser.checks.graphics;

import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.graphics.sprite.ImagePath;

/** Finds image paths that only Windows can follow. */
final class WindowsOnlyPathCheck {
    static final ProblemCode CODE = new ProblemCode(
            "windows-only-path", "An image's path works only on Windows, by its letter case or its backslashes.");

    private WindowsOnlyPathCheck() {}

    static Finding otherCase(ImagePath path, Place place, String quoted) {
        return Finding.warning(
                        place,
                        CODE,
                        "The image is named " + path.spelling()
                                + ". Windows ignores letter case, but on Linux the game will not find " + quoted
                                + ".")
                .suggesting(path.spelling())
                .withCertainFix(true);
    }

    static Finding backslashes(ImagePath path, Place place) {
        return Finding.warning(
                        place, CODE, "Backslashes separate folders only on Windows. Write " + path.spelling() + ".")
                .suggesting(path.spelling())
                .withCertainFix(true)
                .causedBy("backslashes");
    }
}
