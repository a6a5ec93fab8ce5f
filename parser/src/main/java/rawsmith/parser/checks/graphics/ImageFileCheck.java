package rawsmith.parser.checks.graphics;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.syntax.Token;

/** The image of a tile page or a palette must be in the mod, be an image, and be named so that every system finds it. */
final class ImageFileCheck implements ObjectCheck {
    static final ProblemCode MISSING =
            new ProblemCode("missing-image", "A tile page or a palette names an image that is not there.");
    static final ProblemCode UNUSABLE =
            new ProblemCode("bad-image", "An image file is damaged, of another format, unreadable or too large.");
    static final ProblemCode WINDOWS_ONLY = new ProblemCode(
            "windows-only-path", "An image's path works only on Windows, by its letter case or its backslashes.");
    static final ProblemCode OUTSIDE = new ProblemCode("image-outside-mod", "An image's path leads out of the mod.");

    private static final String MOVE_IT = " Put the image in the mod's graphics folder and write its path from there.";

    @Override
    public boolean appliesTo(RawObject object) {
        return ownsImage(object) || WrittenGraphics.mayHaveLayers(object);
    }

    private static boolean ownsImage(RawObject object) {
        return object.kind().equals(SharedDefinitions.PAGE) || object.kind().equals(SharedDefinitions.PALETTE);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        String name = ownsImage(object.object()) ? "FILE" : "LS_PALETTE_FILE";
        for (Token token : object.object().tokens()) {
            if (token.name().equals(name)
                    && !token.field(1).isEmpty()
                    && !token.field(1).startsWith(ExpandedToken.PLACEHOLDER)) {
                // Whether a page needs its image depends on all the sprites, which MissingImageCheck sees.
                boolean ofPage = object.object().kind().equals(SharedDefinitions.PAGE);
                check(ExpandedToken.of(token), context, finding -> {
                    if (!ofPage || !finding.code().equals(MISSING)) {
                        report.accept(finding);
                    }
                });
            }
        }
    }

    /** Checks the path in field 1 of a line, wherever that field is written. */
    static void check(ExpandedToken line, CheckContext context, Consumer<Finding> report) {
        ExpandedToken.Source source = line.source(1);
        Place place = Place.of(source.token(), source.field());
        ImagePath path = ImagePath.of(line, context.modOf(source.token()));
        String quoted = Quote.of(line.field(1));
        Finding finding = ofPath(path, place, quoted);
        if (finding != null) {
            report.accept(finding);
        }
        ImageInfo image = path.image();
        finding = image == null ? null : ofContent(image, place, quoted);
        if (finding != null) {
            report.accept(finding);
        }
    }

    /** The image that a line names, if its size is known. */
    static @Nullable ImageInfo readable(@Nullable ExpandedToken line, CheckContext context) {
        ImageInfo image = line == null
                ? null
                : ImagePath.of(line, context.modOf(line.source(1).token())).image();
        return image != null && image.status() == ImageInfo.Status.READABLE && image.width() > 0 ? image : null;
    }

    private static @Nullable Finding ofPath(ImagePath path, Place place, String quoted) {
        return switch (path.kind()) {
            case FOUND -> null;
            case MISSING -> Finding.error(place, MISSING, noImage(quoted)).didYouMean(path.spelling());
            case OTHER_CASE ->
                Finding.warning(
                                place,
                                WINDOWS_ONLY,
                                "The image is named " + path.spelling()
                                        + ". Windows ignores letter case, but on Linux the game will not find " + quoted
                                        + ".")
                        .suggesting(path.spelling())
                        .withCertainFix(true);
            case BACKSLASHES ->
                Finding.warning(
                                place,
                                WINDOWS_ONLY,
                                "Backslashes separate folders only on Windows. Write " + path.spelling() + ".")
                        .suggesting(path.spelling())
                        .withCertainFix(true)
                        .causedBy("backslashes");
            case LEAVES_THE_MOD ->
                Finding.warning(
                        place,
                        OUTSIDE,
                        quoted + " leads outside the mod, so the game's copy of the mod will not have it." + MOVE_IT);
            case ABSOLUTE ->
                Finding.error(place, OUTSIDE, "This path starts outside the mod, at the top of a disk." + MOVE_IT);
            case SHARE ->
                Finding.error(
                        place,
                        OUTSIDE,
                        quoted + " names a network share, outside the mod, and was not opened." + MOVE_IT);
        };
    }

    static String noImage(String quoted) {
        return "There is no image " + quoted + " in the mod's graphics folder.";
    }

    private static @Nullable Finding ofContent(ImageInfo image, Place place, String quoted) {
        return switch (image.status()) {
            case READABLE -> null;
            case NOT_AN_IMAGE ->
                Finding.error(place, UNUSABLE, quoted + " is not a PNG or BMP image. Save it again as PNG.");
            case UNREADABLE ->
                Finding.error(
                        place, UNUSABLE, quoted + " cannot be read. Check its permissions, and that it is a file.");
            case TOO_LARGE ->
                Finding.warning(
                        place,
                        UNUSABLE,
                        quoted + " is " + image.width() + "x" + image.height() + " pixels, past the limit of "
                                + Limits.IMAGE_SIDE
                                + " a side, so it is not shown or checked. Split it into smaller images.");
            case OUTSIDE_THE_MOD ->
                Finding.warning(
                        place, OUTSIDE, quoted + " is a link to a file outside the mod, and was not opened." + MOVE_IT);
        };
    }
}
