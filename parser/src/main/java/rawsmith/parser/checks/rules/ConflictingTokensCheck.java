package rawsmith.parser.checks.rules;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.mods.problem.Quote;

/** Finds two tokens that do not work together. */
final class ConflictingTokensCheck {
    private ConflictingTokensCheck() {}

    static @Nullable Breach judge(RuleUse subject, Rule.Excludes excludes) {
        RuleUse.Hit other = subject.find(excludes.others());
        if (other == null) return null;
        NamedTargets.Target target = other.pattern().where() == TokenPattern.Where.TARGET ? subject.target() : null;
        String fault = target != null
                ? subject.inWords() + " names " + Quote.of(target.label()) + ", which has " + other.inWords() + ", so "
                : subject.inWords() + " does not go with " + other.inWords() + ": ";
        return new Breach(
                RuleChecks.CONFLICTING_TOKENS,
                Breach.WHOLE_TOKEN,
                other.token(),
                fault,
                target != null ? "" : "Remove one of them.");
    }
}
