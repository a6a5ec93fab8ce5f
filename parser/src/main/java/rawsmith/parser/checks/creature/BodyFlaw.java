package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyBuilder;
import rawsmith.parser.objects.creature.BuildLog;
import rawsmith.parser.objects.creature.Creature;

/** Something that did not fit when a BODY token added its parts, with the names for a message. */
record BodyFlaw(AssembledToken token, BodyBuilder.Flaw flaw) {
    static List<BodyFlaw> in(Creature creature, BodyBuilder.Kind kind) {
        List<BodyFlaw> found = new ArrayList<>(0);
        for (BuildLog.Step step : creature.buildLog().steps()) {
            for (BodyBuilder.Flaw flaw : step.result().newFlaws()) {
                if (flaw.kind() == kind && creature.buildLog().pastLimit() == null) {
                    found.add(new BodyFlaw(step.token(), flaw));
                }
            }
        }
        return found;
    }

    /** The field that lists the body at fault. */
    int field() {
        return flaw.listed() + 1;
    }

    String body() {
        return Quote.of(token.field(field()));
    }

    String part() {
        return Quote.of(flaw.part().name());
    }
}
