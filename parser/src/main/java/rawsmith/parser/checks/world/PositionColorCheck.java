package rawsmith.parser.checks.world;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds colours of positions that the game repairs. */
final class PositionColorCheck implements ObjectCheck {
    private static final int LAST_COLOR = 7;
    private static final int LAST_BRIGHT_COLOR = 15;

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("ENTITY");
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        ScopedTokens reading = object.written();
        for (int i = 0; i < reading.size(); i++) {
            Token token = reading.token(i).source();
            if (token.name().equals("COLOR")
                    && reading.spec(i) != null
                    && reading.match(i).fits()) {
                checkColor(token, report);
            }
        }
    }

    // Other colours may be 8 to 15; anything above that is reported from the schema.
    private static void checkColor(Token color, Consumer<Finding> report) {
        for (int field = 1; field <= 2; field++) {
            long value = GameNumbers.read(color.field(field));
            if (value > LAST_COLOR && value <= LAST_BRIGHT_COLOR) {
                report.accept(
                        Finding.warning(
                                Place.of(color, field),
                                Codes.OUT_OF_RANGE,
                                "A position's colours go up to 7, so the game replaces this one. For a bright colour, make the third number 1."));
            }
        }
        if (DisplayColors.isInvisible(color)) {
            report.accept(
                    Finding.warning(
                            Place.of(color),
                            Codes.OUT_OF_RANGE,
                            "The glyph would be the colour of its background, so the game logs this and makes the background black. Change one of them."));
        }
    }
}
