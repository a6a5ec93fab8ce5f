package rawsmith.parser.checks.creature;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Reports a finding about an assembled token once, where the creature's author can act on it. */
final class CreatureFindings {
    static final int WHOLE_TOKEN = -1;

    private final ObjectMeaning creature;
    private final Consumer<Finding> report;
    private final Set<List<Object>> reported = new HashSet<>();

    CreatureFindings(ObjectMeaning creature, Consumer<Finding> report) {
        this.creature = creature;
        this.report = report;
    }

    /** The creature's ID, for a message. */
    String creature() {
        return Quote.of(creature.object().id());
    }

    AssembledToken head() {
        return creature.assembly().tokens().get(0);
    }

    boolean hasTissue(String id) {
        return creature.locals().has("TISSUE", id);
    }

    Set<String> tissues() {
        return creature.locals().ids("TISSUE");
    }

    /** False for advice on a copied token, which the creature that it was copied from gets already. */
    boolean wants(AssembledToken token, Severity severity) {
        return severity != Severity.INFO || !creature.assembly().isCopied(token);
    }

    void report(AssembledToken token, int field, Severity severity, ProblemCode code, String message) {
        report(token, field, severity, code, message, null);
    }

    void report(
            AssembledToken token,
            int field,
            Severity severity,
            ProblemCode code,
            String message,
            @Nullable String guess) {
        reportWith(token, field, severity, code, message, finding -> finding.didYouMean(guess));
    }

    /** As the other forms, with the finding's guess or cause added by {@code details}. */
    void reportWith(
            AssembledToken token,
            int field,
            Severity severity,
            ProblemCode code,
            String message,
            UnaryOperator<Finding> details) {
        Assembly assembly = creature.assembly();
        if (wants(token, severity) && reported.add(List.of(token, field, message))) {
            // Tokens that came through COPY_TAGS_FROM are not this author's mistake.
            Severity shown = assembly.isCopied(token) ? Severity.INFO : severity;
            report.accept(
                    assembly.blame(token, field, place -> details.apply(Finding.of(place, shown, code, message))));
        }
    }
}
