package rawsmith.parser.checks.creature;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds two parts with one ID in a BODY object, which CON and BY_TOKEN cannot tell apart. */
final class DuplicatePartCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("BODY");
    }

    @Override
    public void check(ObjectMeaning body, CheckContext context, Consumer<Finding> report) {
        Map<String, Token> seen = new HashMap<>();
        for (PartTemplate part :
                body.derive(PartTemplate.All.class, PartTemplate::allOf).parts()) {
            Token first = seen.putIfAbsent(part.id(), part.head());
            if (first != null && !part.id().isEmpty()) {
                report.accept(Finding.warning(
                                Place.of(part.head(), 1),
                                CreatureChecks.DUPLICATE_PART,
                                "This body already has a part " + Quote.of(part.id())
                                        + ", and CON and BY_TOKEN cannot tell them apart. Choose another ID.")
                        .seeAlso(first));
            }
        }
    }
}
