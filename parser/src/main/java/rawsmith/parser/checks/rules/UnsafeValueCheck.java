package rawsmith.parser.checks.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Finds a number that the game accepts, but that crashes it or does not do what it seems to. */
final class UnsafeValueCheck {
    /** One end of a range; {@code source} is the token that gives it, if one does. */
    private record Bound(long value, @Nullable AssembledToken source) {
        String inWords() {
            return source == null ? Long.toString(value) : "the " + value + " of " + source.name();
        }
    }

    private UnsafeValueCheck() {}

    /** Whether the argument is in range whatever other tokens say. */
    static boolean isPlainlyWithin(ScopedTokens tokens, int index, Rule.Range range) {
        AssembledToken token = tokens.token(index);
        boolean all = true;
        for (int field = 1; all && field < token.fieldCount(); field++) {
            all = !GameNumbers.isInteger(token.field(field)) || isPlainlyWithin(token.field(field), range);
        }
        // Only if some number is outside does it matter which argument that is.
        Argument argument = all ? null : tokens.match(index).named(range.argument());
        return argument == null
                || !(argument.type() instanceof ValueType.WholeNumber)
                || isPlainlyWithin(argument.value(), range);
    }

    private static boolean isPlainlyWithin(String number, Rule.Range range) {
        long value = GameNumbers.read(number);
        String least = range.least();
        String most = range.most();
        return (least.isEmpty() || (GameNumbers.isInteger(least) && value >= GameNumbers.read(least)))
                && (most.isEmpty() || (GameNumbers.isInteger(most) && value <= GameNumbers.read(most)));
    }

    static @Nullable Breach judge(RuleUse subject, Rule.Range range) {
        Argument argument = subject.match().named(range.argument());
        if (argument == null || !(argument.type() instanceof ValueType.WholeNumber type) || subject.isOverridden()) {
            return null;
        }
        long value = GameNumbers.read(argument.value());
        // What is outside the type's own range is reported as that.
        if (value < type.min() || value > type.max()) return null;
        Bound least = bound(subject, range.least());
        Bound most = bound(subject, range.most());
        Bound passed = least != null && value < least.value ? least : most != null && value > most.value ? most : null;
        if (passed == null) return null;
        return new Breach(
                RuleChecks.UNSAFE_VALUE,
                argument.field(),
                passed.source,
                (subject.match().arguments().size() == 1
                                ? subject.inWords()
                                : "In " + subject.inWords() + ", \"" + range.argument() + "\"")
                        + " is " + value + ", so ",
                "Make it " + range.inWords(inWords(least), inWords(most)) + ".");
    }

    private static String inWords(@Nullable Bound bound) {
        return bound == null ? "" : bound.inWords();
    }

    private static @Nullable Bound bound(RuleUse subject, String text) {
        if (GameNumbers.isInteger(text)) return new Bound(GameNumbers.read(text), null);
        AssembledToken source = text.isEmpty() ? null : subject.section.last(text);
        String number = source == null ? "" : source.field(source.fieldCount() - 1);
        return GameNumbers.isInteger(number) ? new Bound(GameNumbers.read(number), source) : null;
    }

    static @Nullable Breach judge(RuleUse subject, Rule.Order order) {
        String earlier = null;
        long least = 0;
        for (String keyword : order.keywords()) {
            Argument number = numberAfter(subject.match().arguments(), keyword);
            if (number == null) continue;
            long value = GameNumbers.read(number.value());
            if (earlier != null && value < least) {
                return new Breach(
                        RuleChecks.UNSAFE_VALUE,
                        number.field(),
                        null,
                        keyword + " (" + value + ") comes before " + earlier + " (" + least + "), so ",
                        "Each of " + String.join(", ", order.keywords()) + " counts from the same moment.");
            }
            earlier = keyword;
            least = value;
        }
        return null;
    }

    private static @Nullable Argument numberAfter(List<Argument> arguments, String keyword) {
        for (int i = 1; i < arguments.size(); i++) {
            Argument before = arguments.get(i - 1);
            if (before.type() instanceof Choice && before.value().equals(keyword)) return arguments.get(i);
        }
        return null;
    }
}
