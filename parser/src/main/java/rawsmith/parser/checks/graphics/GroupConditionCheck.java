package rawsmith.parser.checks.graphics;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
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
        ScopedTokens reading = object.written();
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
