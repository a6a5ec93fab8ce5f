package rawsmith.parser.checks.creature;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.BuildLog;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartDefinition;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds two parts with one ID in a BODY object, and a body that a creature lists twice. */
final class DuplicatePartCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("BODY") || Creature.isOne(object);
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        if (!Creature.isOne(object.object())) {
            findRepeatedIds(object, report);
            return;
        }
        BuildLog log = context.creature(object).buildLog();
        CreatureFindings findings = new CreatureFindings(object, report);
        for (BuildLog.Step step : log.steps()) {
            if (step.token().name().equals("BODY") && log.pastLimit() == null) {
                findRepeatedBodies(step.token(), findings);
            }
        }
    }

    private static void findRepeatedBodies(AssembledToken token, CreatureFindings findings) {
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < token.fieldCount() && !token.field(i).isEmpty(); i++) {
            if (!seen.add(token.field(i))) {
                findings.report(
                        token,
                        i,
                        Severity.WARNING,
                        CreatureChecks.DUPLICATE_PART,
                        "The body " + Quote.of(token.field(i)) + " is already in this list. Remove one.");
            }
        }
    }

    private static void findRepeatedIds(ObjectMeaning body, Consumer<Finding> report) {
        Map<String, Token> seen = new HashMap<>();
        for (PartDefinition part : PartDefinition.allOf(body)) {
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
