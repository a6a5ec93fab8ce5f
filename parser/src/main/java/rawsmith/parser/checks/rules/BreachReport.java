package rawsmith.parser.checks.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Words a breach, and places it on the token whose author can mend it. */
final class BreachReport {
    private static final int MOST_CASTES_NAMED = 3;

    private BreachReport() {}

    static String inCastes(List<String> ids) {
        String named = String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_CASTES_NAMED)));
        return (ids.size() == 1 ? "In the caste " : "In the castes ")
                + named
                + (ids.size() > MOST_CASTES_NAMED ? " and others: " : ": ");
    }

    /** False if the breach is another object's to mend, and so is not reported. */
    static boolean send(RuleUse subject, Breach breach, String preface, Consumer<Finding> report) {
        Rule rule = subject.rule;
        List<AssembledToken> involved = new ArrayList<>(List.of(subject.token));
        List<String> conditions = new ArrayList<>();
        if (breach.other() != null) involved.add(breach.other());
        for (List<TokenPattern> condition : rule.when()) {
            RuleUse.Hit hit = subject.find(condition);
            if (hit == null) continue;
            conditions.add(hit.inWords());
            involved.add(hit.token());
        }
        ObjectMeaning patched = subject.targets.patchedTarget;
        Assembly assembly = (patched != null ? patched : subject.sets.object).assembly();
        AssembledToken remover = patched == null && rule.demand() instanceof Rule.Needs needs
                ? subject.sets.remover(needs.others())
                : null;
        AssembledToken blamed = remover != null ? remover : newest(assembly, involved);
        if (blamed == null || (patched != null && blockOf(assembly, blamed) == 0)) return false;
        // The head stands for what the object lacks as a whole, and a copy lacks what its source does.
        if (subject.isHead() && assembly.copied() != null && blamed.equals(subject.token)) return false;

        String cure = rule.cure().isEmpty() ? breach.cure() : rule.cure();
        String message = (patched != null
                        ? "In " + Quote.of(subject.sets.object.object().id()) + ": "
                        : preface)
                + breach.fault() + rule.effect() + "."
                + (conditions.isEmpty() ? "" : " This matters because of " + String.join(" and ", conditions) + ".")
                + (cure.isEmpty() ? "" : " " + cure);
        // A variation is applied to many creatures, whether or not each has a use for all of it.
        boolean wholesale = remover == null && !assembly.isWritten(blamed) && rule.demand() instanceof Rule.Needs;
        Severity severity = rule.doubtful() || wholesale ? Severity.INFO : Severity.WARNING;
        Function<Place, Finding> at = place -> Finding.of(place, severity, breach.code(), message)
                .causedBy(rule.scope().name(), rule.subjects().get(0).tokensInWords(), rule.effect());
        Finding finding = remover != null
                ? at.apply(Place.of(remover.source()))
                : assembly.blame(blamed, blamed.equals(subject.token) ? breach.field() : Breach.WHOLE_TOKEN, at);
        AssembledToken other = blamed.equals(subject.token) ? breach.other() : subject.token;
        report.accept(other == null || other.equals(blamed) ? finding : finding.seeAlso(other.source()));
        return true;
    }

    /** Of those tokens that the object has and did not copy, the first in the latest patch; null if there is none. */
    private static @Nullable AssembledToken newest(Assembly assembly, List<AssembledToken> involved) {
        AssembledToken newest = null;
        int newestBlock = -1;
        for (AssembledToken token : involved) {
            int block = assembly.isCopied(token) || !assembly.tokens().contains(token) ? -1 : blockOf(assembly, token);
            if (block > newestBlock) {
                newest = token;
                newestBlock = block;
            }
        }
        return newest;
    }

    private static int blockOf(Assembly assembly, AssembledToken token) {
        Token written = token.call() != null ? token.call() : token.source();
        for (int i = assembly.object().blocks().size() - 1; i > 0; i--) {
            if (assembly.object().blocks().get(i).tokens().contains(written)) return i;
        }
        return 0;
    }
}
