package rawsmith.parser.checks.graphics;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * The game cuts an image into as many cells as the page declares and never looks at TILE_DIM, so a wrong size shifts
 * every sprite. It is a warning because vanilla has had such pages.
 */
final class PageSizeCheck implements ObjectCheck {
    static final ProblemCode CODE =
            new ProblemCode("page-size", "A tile page's declared size is missing or does not fit its image.");

    private static final int SMALLEST_CELL = 4;
    private static final String CELLS = "PAGE_DIM";
    private static final String PIXELS = "PAGE_DIM_PIXELS";

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals(SharedDefinitions.PAGE);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Page page = Pages.of(object);
        Token cells = page.last(CELLS);
        Token size = sizeOf(page);
        Token file = page.file();
        Token tile = page.last("TILE_DIM");
        ImageInfo image = ImageFileCheck.readable(file == null ? null : ExpandedToken.of(file), context);
        if (size == null) {
            report.accept(noSize(page, image));
        } else if (tile != null && page.tileWidth() > 0) {
            if (cells == null && page.tokens().indexOf(size) < page.tokens().indexOf(tile)) {
                report.accept(Finding.warning(
                        Place.of(size, 0),
                        CODE,
                        "The game probably divides this by TILE_DIM at once. Move it below TILE_DIM."));
            }
            if (image != null) {
                compare(page, size, tile, image, report);
            }
        }
    }

    /** The token that gives the page its size; null if none does. */
    static @Nullable Token sizeOf(Page page) {
        Token cells = page.last(CELLS);
        return cells == null ? page.last(PIXELS) : cells;
    }

    private static Finding noSize(Page page, @Nullable ImageInfo image) {
        Finding finding = Finding.warning(
                        Place.of(page.opener()),
                        CODE,
                        "This page has no size, and so no cells. Add PAGE_DIM or PAGE_DIM_PIXELS.")
                .askingFor(CELLS, PIXELS);
        Token tile = page.last("TILE_DIM");
        if (image == null || tile == null || page.tileWidth() == 0) {
            return finding;
        }
        String added = "[" + CELLS + ":" + cellsOf(image, page) + "]";
        return finding.withFix(workspace -> {
            SyntaxTree tree = workspace.treeOf(tile);
            Span span = tree.span(tile);
            String before = tree.text().substring(tree.text().lastIndexOf('\n', span.start()) + 1, span.start());
            String text = before.isBlank() ? "\n" + before + added : added;
            return new Fix.Edit("Add " + added, tile.file(), new TextEdit(new Span(span.end(), span.end()), text));
        });
    }

    private static void compare(Page page, Token size, Token tile, ImageInfo image, Consumer<Finding> report) {
        ExpandedToken line = ExpandedToken.of(size);
        if (line.number(1) < 1 || line.number(2) < 1) {
            return;
        }
        boolean inCells = size.name().equals(CELLS);
        long width = (long) line.number(1) * (inCells ? page.tileWidth() : 1);
        long height = (long) line.number(2) * (inCells ? page.tileHeight() : 1);
        String actual = "The image is " + image.width() + "x" + image.height() + " pixels";
        String crash = width < image.width() || height < image.height()
                ? " A page that is declared too small can crash the game."
                : "";
        Place place = new Place.Fields(size, 1, 2);
        boolean fitsTiles =
                cutsCleanly(image.width(), page.tileWidth()) && cutsCleanly(image.height(), page.tileHeight());
        String otherCell = cellOfAnotherScale(page, image);
        if (otherCell != null) {
            report.accept(ofAnotherScale(page, size, tile, actual, otherCell, fitsTiles));
            return;
        }
        if (!fitsTiles) {
            report.accept(Finding.warning(
                            new Place.Fields(tile, 1, 2),
                            CODE,
                            actual + ", which does not divide into cells of " + page.tileWidth() + "x"
                                    + page.tileHeight() + ". Resize the image, or change TILE_DIM.")
                    .causedAt(size));
        }
        if (!inCells && (width != image.width() || height != image.height())) {
            report.accept(Finding.warning(
                            place,
                            CODE,
                            actual + ", not " + width + "x" + height + ", so the game may cut it wrongly." + crash)
                    .causedAt(size)
                    .suggesting(image.width() + ":" + image.height()));
        } else if (inCells
                && (page.columns() != image.width() / page.tileWidth()
                        || page.rows() != image.height() / page.tileHeight())) {
            boolean meantPixels = page.columns() == image.width() && page.rows() == image.height();
            String reason = meantPixels
                    ? ", but PAGE_DIM counts cells."
                    : ", but these cells make " + width + "x" + height + ".";
            boolean hasCells = image.width() >= page.tileWidth() && image.height() >= page.tileHeight();
            report.accept(Finding.warning(place, CODE, actual + reason + crash)
                    .causedAt(size)
                    .didYouMean(hasCells ? cellsOf(image, page) : null));
        }
    }

    /** The size of the cells that the game cuts, if they fill the image and are TILE_DIM's at another scale; else null. */
    private static @Nullable String cellOfAnotherScale(Page page, ImageInfo image) {
        if (!page.hasGrid() || image.width() % page.columns() != 0 || image.height() % page.rows() != 0) {
            return null;
        }
        long width = image.width() / page.columns();
        long height = image.height() / page.rows();
        return width >= SMALLEST_CELL
                        && width != page.tileWidth()
                        && width * page.tileHeight() == height * page.tileWidth()
                ? width + ":" + height
                : null;
    }

    // Changing the count of cells would shift every sprite of a page that was only drawn at another scale.
    private static Finding ofAnotherScale(
            Page page, Token size, Token tile, String actual, String cell, boolean fitsTiles) {
        String cut = actual + ", so the game cuts " + page.columns() + " by " + page.rows() + " cells of "
                + cell.replace(':', 'x') + ", not of " + page.tileWidth() + "x" + page.tileHeight() + ".";
        boolean inCells = size.name().equals(CELLS);
        String rescale = "change TILE_DIM to " + cell + (inCells ? "" : " and PAGE_DIM_PIXELS to the image's size");
        Finding finding = fitsTiles
                ? Finding.warning(
                        new Place.Fields(size, 1, 2),
                        CODE,
                        cut + " If the sprites are that size, " + rescale + ". If not, correct " + size.name()
                                + ", since a wrong size can crash the game.")
                : Finding.warning(
                                new Place.Fields(tile, 1, 2),
                                CODE,
                                cut + " If the sprites are that size, " + rescale + ".")
                        .suggesting(inCells ? cell : null);
        return finding.causedAt(size);
    }

    /** A few spare pixels do no harm while the cutter's rounding still gives the declared cell. */
    private static boolean cutsCleanly(int pixels, int cell) {
        return pixels >= cell && pixels / (pixels / cell) == cell;
    }

    private static String cellsOf(ImageInfo image, Page page) {
        return image.width() / page.tileWidth() + ":" + image.height() / page.tileHeight();
    }
}
