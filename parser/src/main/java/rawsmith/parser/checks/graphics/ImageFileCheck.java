package rawsmith.parser.checks.graphics;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** The image of a tile page or a palette must be in the mod, be an image, and be named so that every system finds it. */
final class ImageFileCheck implements ObjectCheck {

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
                    if (!ofPage || !finding.code().equals(MissingImageCheck.CODE)) {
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
            case MISSING ->
                Finding.error(place, MissingImageCheck.CODE, MissingImageCheck.noImage(quoted))
                        .didYouMean(path.spelling());
            case OTHER_CASE -> WindowsOnlyPathCheck.otherCase(path, place, quoted);
            case BACKSLASHES -> WindowsOnlyPathCheck.backslashes(path, place);
            case LEAVES_THE_MOD -> ImageOutsideModCheck.leadsOutside(place, quoted);
            case ABSOLUTE -> ImageOutsideModCheck.startsOutside(place);
            case SHARE -> ImageOutsideModCheck.onAShare(place, quoted);
        };
    }

    private static @Nullable Finding ofContent(ImageInfo image, Place place, String quoted) {
        return switch (image.status()) {
            case READABLE -> null;
            case NOT_AN_IMAGE -> BadImageCheck.notAnImage(place, quoted);
            case UNREADABLE -> BadImageCheck.unreadable(place, quoted);
            case TOO_LARGE -> BadImageCheck.tooLarge(image, place, quoted);
            case OUTSIDE_THE_MOD -> ImageOutsideModCheck.linkedOutside(place, quoted);
        };
    }
}
