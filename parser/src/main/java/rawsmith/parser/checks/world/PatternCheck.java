package rawsmith.parser.checks.world;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds eye patterns that lack the colour which the game describes, and so are called "transparent". */
final class PatternCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("COLOR_PATTERN");
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        List<Token> tokens = object.object().tokens();
        Token pattern = NamedTokens.last(tokens, "PATTERN");
        int colors = 0;
        for (Token token : tokens) {
            colors += token.name().equals("CP_COLOR") ? 1 : 0;
        }
        if (pattern == null || colors == 0 || !TokenLookup.areAllKnown(object.written())) {
            return;
        }
        int needed =
                switch (pattern.field(1)) {
                    case "IRIS_EYE" -> 3;
                    case "PUPIL_EYE" -> 2;
                    default -> 1;
                };
        if (colors < needed) {
            report.accept(Finding.warning(
                    Place.of(pattern, 1),
                    Codes.MISSING_TOKEN,
                    pattern.field(1) + " needs " + needed + " CP_COLOR tokens and describes the last, but there "
                            + (colors == 1 ? "is 1" : "are " + colors) + ". Add the rest."));
        }
    }
}
