package rawsmith.parser.checks.rules;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Rule;

/** Finds a token, a value or an option that the game reads but that does harm, or nothing. */
final class UnusableTokenCheck {
    private UnusableTokenCheck() {}

    static @Nullable Breach judge(RuleUse subject, Rule.Avoid avoid) {
        if (subject.isOverridden()) return null;
        if (avoid.options().isEmpty()) {
            return new Breach(
                    RuleChecks.UNUSABLE_TOKEN,
                    Breach.WHOLE_TOKEN,
                    null,
                    subject.inWords() + " will not work here: ",
                    "");
        }
        RuleUse.Hit option = subject.find(avoid.options());
        return option == null
                ? null
                : new Breach(
                        RuleChecks.UNUSABLE_TOKEN,
                        option.field(),
                        null,
                        option.inWords() + " does not fit " + subject.inWords() + ": ",
                        "");
    }
}
