package rawsmith.parser.checks.creature;

import java.util.Objects;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.creature.BodyBuilder;
import rawsmith.parser.objects.creature.Creature;

/** Finds parts that connect to one with a NUMBER, which can have no children. */
final class NumberedParentCheck implements CreatureCheck {
    @Override
    public void check(Creature creature, CreatureFindings findings) {
        for (BodyFlaw found : BodyFlaw.in(creature, BodyBuilder.Kind.NUMBERED_PARENT)) {
            findings.report(
                    found.token(),
                    found.field(),
                    Severity.WARNING,
                    CreatureChecks.NUMBERED_PARENT,
                    found.part() + " of " + found.body() + " connects to "
                            + Quote.of(Objects.requireNonNull(found.flaw().parent())
                                    .name())
                            + ", which has a NUMBER. The game sets that to 1; define the parents one by one.");
        }
    }
}
