package rawsmith.parser.checks.creature;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds a glyph in the colour of its own background, which the game logs and repairs. */
final class CreatureColorCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE");
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        for (Token token : creature.object().tokens()) {
            if ((token.name().equals("COLOR") || token.name().equals("CASTE_COLOR"))
                    && DisplayColors.isInvisible(token)) {
                report.accept(Finding.warning(
                        new Place.Fields(token, 1, 3),
                        Codes.OUT_OF_RANGE,
                        "The foreground and the background are the same, so the glyph cannot be seen and the game"
                                + " makes the background black. Change one, or make the foreground bright."));
            }
        }
    }
}
