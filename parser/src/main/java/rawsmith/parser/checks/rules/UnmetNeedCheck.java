package rawsmith.parser.checks.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.mods.problem.Quote;

/** Finds a token that lacks another without which it does not work. */
final class UnmetNeedCheck {
    private UnmetNeedCheck() {}

    static @Nullable Breach judge(RuleUse subject, Rule.Needs needs) {
        List<TokenPattern> wanted = needs.others();
        if (!subject.surelyLacks(wanted)) return null;
        NamedTargets.Target target = wanted.get(0).where() == TokenPattern.Where.TARGET ? subject.target() : null;
        String fault;
        if (target != null) {
            List<String> words =
                    wanted.stream().map(TokenPattern::tokensInWords).toList();
            fault = subject.inWords() + " names " + Quote.of(target.label()) + ", which has no "
                    + String.join(", or ", words);
        } else if (wanted.get(0).where() == TokenPattern.Where.ITEM) {
            fault = subject.inWords() + " does not fit " + subject.itemType();
        } else if (subject.isHead() || wanted.get(0).where() == TokenPattern.Where.OPTION) {
            fault = subject.inWords() + " has no " + TokenPattern.inWords(wanted);
        } else {
            fault = subject.inWords() + " needs " + TokenPattern.inWords(wanted) + ", but there is none";
        }
        return new Breach(RuleChecks.UNMET_NEED, subject.isHead() ? 1 : Breach.WHOLE_TOKEN, null, fault + ", so ", "");
    }
}
