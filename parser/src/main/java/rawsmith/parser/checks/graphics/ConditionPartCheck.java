package rawsmith.parser.checks.graphics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.checks.creature.CreatureChecks;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartSelector;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** A condition on a body part that no caste of the creature has can never hold, and the game logs it. */
final class ConditionPartCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.mayHaveLayers(object) && !object.kind().equals(SharedDefinitions.TEMPLATE);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Map<String, List<Token>> bySelector = selectors(object.object().tokens());
        String id = object.object().head().field(1);
        ObjectMeaning found = bySelector.isEmpty() ? null : context.find("CREATURE", id);
        Creature creature = found == null ? null : context.creature(found);
        if (creature == null || !creature.hasKnownBody()) {
            return;
        }
        for (List<Token> tokens : bySelector.values()) {
            Fields first = Fields.of(tokens.get(0));
            PartSelector selector = PartSelector.at(first, 1);
            if (selector != null && !selector.isUnknownType() && !creature.hasPart(selector)) {
                String guess = Spelling.nearest(first.field(2), creature.partNames(selector.criterion()));
                String message = "No caste of " + Quote.of(id) + " has a body part that " + first.field(1) + ":"
                        + Quote.of(first.field(2)) + " picks.";
                for (Token token : tokens) {
                    report.accept(Finding.warning(Place.of(token, 2), CreatureChecks.NO_SUCH_PART, message)
                            .didYouMean(guess));
                }
            }
        }
    }

    /** Thousands of conditions name the same few parts. */
    private static Map<String, List<Token>> selectors(List<Token> tokens) {
        Map<String, List<Token>> bySelector = new LinkedHashMap<>();
        for (Token token : tokens) {
            if (token.field(1).startsWith("BY_")) {
                String selector = token.field(1) + ":" + token.field(2);
                List<Token> same = bySelector.get(selector);
                if (same == null) {
                    same = new ArrayList<>();
                    bySelector.put(selector, same);
                }
                same.add(token);
            }
        }
        return bySelector;
    }
}
