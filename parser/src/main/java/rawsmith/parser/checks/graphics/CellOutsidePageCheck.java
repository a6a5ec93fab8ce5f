package rawsmith.parser.checks.graphics;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.GameUsage;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** A sprite must lie on its page. The game logs nothing and vanilla does it once, so it is a warning. */
final class CellOutsidePageCheck implements ObjectCheck {
    static final ProblemCode CODE =
            new ProblemCode("cell-outside-page", "A sprite lies beyond the edge of its tile page.");

    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.isInGraphicsFile(object);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        String id = null;
        Page page = null;
        for (SpriteRef sprite : WrittenGraphics.of(object).sprites()) {
            if (!sprite.page().equals(id)) {
                id = sprite.page();
                ObjectMeaning found = context.findShared(SharedDefinitions.PAGE, id, sprite.token());
                // Another mod's copy of a page of the game only seems to be the first while the game is not loaded.
                boolean unknown = found != null
                        && (context.isBundled(SharedDefinitions.PAGE, id)
                                && !context.modOf(found.object().head()).isTheSameAs(context.modOf(sprite.token())));
                page = found == null || unknown ? null : Pages.of(found);
            }
            String fault = page == null ? null : fault(sprite.cells(), page);
            if (page != null && fault != null) {
                Place place = new Place.Fields(sprite.token(), sprite.pageField() + 1, sprite.lastField());
                Finding finding = isTheGamesOwnSlip(sprite, object)
                        ? Finding.info(place, CODE, fault + " The game's own graphics ask for it too.")
                        : Finding.warning(place, CODE, fault);
                report.accept(withCause(finding, page, context).seeAlso(page.opener()));
            }
        }
    }

    /** Mods copy the game's lines, and one that is outside the game's own page works as well as the game does. */
    private static boolean isTheGamesOwnSlip(SpriteRef sprite, ObjectMeaning object) {
        GameUsage game = object.gameUsage();
        List<Token> page = game.definition(SharedDefinitions.PAGE, sprite.page());
        return page != null
                && fault(sprite.cells(), Page.read(page)) != null
                && game.writes(GameUsage.placeOf(object.object()), Fields.of(sprite.token()), sprite.lastField());
    }

    /** All sprites beyond one page are one entry, together with the problem of its size if that is declared wrongly. */
    static Finding withCause(Finding finding, Page page, CheckContext context) {
        Token size = PageSizeCheck.sizeOf(page);
        return size == null || context.modOf(size).game() ? finding.causedBy(page.id()) : finding.causedAt(size);
    }

    /** Null if the cells are on the page, or are wrong in a way that another check reports. */
    static @Nullable String fault(Cells cells, Page page) {
        if (!page.hasGrid()
                || cells.isEmpty()
                || cells.x() < 0
                || cells.y() < 0
                || cells.fitsIn(page.columns(), page.rows())) {
            return null;
        }
        Cells wrapped = page.resolve(cells);
        return (cells.isSingle() ? "Cell " + cells + " is" : "Cells " + cells + " reach") + " outside "
                + Quote.of(page.id()) + ", whose last cell is " + (page.columns() - 1) + ":" + (page.rows() - 1)
                + " (they count from 0)."
                + (wrapped == null ? "" : " The game probably shows " + wrapped + " instead.");
    }
}
