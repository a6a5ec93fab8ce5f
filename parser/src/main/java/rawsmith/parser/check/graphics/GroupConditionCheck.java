package rawsmith.parser.check.graphics;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.check.CheckContext;
import rawsmith.parser.check.ObjectCheck;
import rawsmith.parser.graphics.layer.LayerSet;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.syntax.Token;

/** The game rejects an LG_CONDITION_BP outside a group. The scopes allow one once any group has been opened. */
final class GroupConditionCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.mayHaveLayers(object);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Set<Token> strays = new LinkedHashSet<>();
        for (LayerSet set : WrittenGraphics.of(object).sets()) {
            strays.addAll(set.strayConditions());
        }
        if (strays.isEmpty()) {
            return;
        }
        Reading reading = object.written();
        for (int index : reading.misplaced()) {
            strays.remove(reading.token(index).source());
        }
        for (Token stray : strays) {
            report.accept(Finding.error(
                    Place.of(stray, 0),
                    Codes.MISPLACED_TOKEN,
                    "LG_CONDITION_BP is outside any layer group. Put a LAYER_GROUP before it."));
        }
    }
}
