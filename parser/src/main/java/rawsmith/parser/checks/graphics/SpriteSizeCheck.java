package rawsmith.parser.checks.graphics;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** A block's corners must be in order, and a creature's has at most 3x2 cells. Vanilla has one that is larger. */
final class SpriteSizeCheck implements ObjectCheck {
    static final ProblemCode CODE =
            new ProblemCode("sprite-size", "A large sprite is over 3x2 cells, or has its corners the wrong way round.");

    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.isInGraphicsFile(object);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        for (SpriteRef sprite : WrittenGraphics.of(object).sprites()) {
            String fault = fault(sprite);
            if (fault != null) {
                Place place = new Place.Fields(sprite.token(), sprite.pageField() + 1, sprite.lastField());
                Finding finding = Finding.warning(place, CODE, fault);
                Cells ordered = ordered(sprite.cells());
                report.accept(finding.didYouMean(sprite.refusal(ordered) == null ? sprite.coordinates(ordered) : null));
            }
        }
    }

    static @Nullable String fault(SpriteRef sprite) {
        if (sprite.form() == SpriteRef.Form.SIZE) {
            return null;
        }
        if (sprite.cells().isEmpty()) {
            return "The top left cell comes first and the bottom right one second; these corners enclose nothing.";
        }
        String refusal = sprite.refusal(sprite.cells());
        return refusal == null ? null : refusal + " Both corners are part of it.";
    }

    private static Cells ordered(Cells cells) {
        return Cells.between(
                Math.min(cells.x(), cells.lastX()),
                Math.min(cells.y(), cells.lastY()),
                Math.max(cells.x(), cells.lastX()),
                Math.max(cells.y(), cells.lastY()));
    }
}
