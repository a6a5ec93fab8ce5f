package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;

/**
 * Something that a token needs in order to work in play, though the game loads it regardless.
 *
 * @param scope the kind of section in which it holds
 * @param subjects the tokens that it is about
 * @param when it holds only if each of these lists of alternatives is met
 * @param unless it does not hold if any of these is met
 * @param doubtful whether a breach is only advice
 * @param effect what happens in play when it is broken, as a clause
 * @param cure a sentence on what to do, where that is not plain from the demand; otherwise empty
 */
public record Rule(
        Scope scope,
        List<TokenPattern> subjects,
        Demand demand,
        List<List<TokenPattern>> when,
        List<TokenPattern> unless,
        boolean doubtful,
        String effect,
        String cure) {
    /** What a rule asks of its subject. */
    public sealed interface Demand {}

    /** One of those tokens must be there. */
    public record Needs(List<TokenPattern> others) implements Demand {}

    /** None of those tokens may be there. */
    public record Excludes(List<TokenPattern> others) implements Demand {}

    /** An argument must lie between two bounds. Each is a number, the name of a token beside it, or empty. */
    public record Range(String argument, String least, String most) implements Demand {
        public String inWords(String shownLeast, String shownMost) {
            if (least.isEmpty()) return "at most " + shownMost;
            if (least.equals(most)) return shownLeast;
            return most.isEmpty() ? "at least " + shownLeast : "from " + shownLeast + " to " + shownMost;
        }
    }

    /** The numbers after these keywords must not decrease. */
    public record Order(List<String> keywords) implements Demand {}

    /** The subject should not be written at all; or, if there are any, not with those options. */
    public record Avoid(List<TokenPattern> options) implements Demand {}

    /** A second one takes the place of the first. */
    public record Once() implements Demand {}

    static Rule parse(Schema schema, Scope scope, String line) {
        SchemaLine entry = SchemaLine.parse(line);
        Attributes attributes = entry.attributes();
        List<List<TokenPattern>> when = new ArrayList<>();
        for (String condition : SchemaLine.split(attributes.values().getOrDefault("if", ""), '&')) {
            when.add(TokenPattern.parse(schema, scope, condition));
        }
        String description = entry.description();
        int stop = description.indexOf(". ");
        return new Rule(
                scope,
                TokenPattern.parse(schema, scope, entry.head()),
                demand(schema, scope, SchemaLine.split(entry.signature(), ' ')),
                FixedList.copyOf(when),
                TokenPattern.parse(schema, scope, attributes.values().getOrDefault("unless", "")),
                attributes.has("info"),
                stop < 0 ? description : description.substring(0, stop),
                stop < 0 ? "" : description.substring(stop + 2) + ".");
    }

    private static Demand demand(Schema schema, Scope scope, List<String> words) {
        String first = words.size() > 1 ? words.get(1) : "";
        return switch (words.get(0)) {
            case "needs" -> new Needs(TokenPattern.parse(schema, scope, first));
            case "excludes" -> new Excludes(TokenPattern.parse(schema, scope, first));
            case "avoid" -> new Avoid(TokenPattern.parse(schema, scope, first));
            case "once" -> new Once();
            case "order" -> new Order(SchemaLine.split(first, ','));
            case "range" -> {
                String bounds = words.get(2);
                int dots = bounds.indexOf("..");
                yield new Range(first.replace('_', ' '), bounds.substring(0, dots), bounds.substring(dots + 2));
            }
            default -> throw new IllegalStateException("Unknown kind of rule in the schema: " + words.get(0));
        };
    }

    /** The subject that the token is; null if it is none. */
    public @Nullable TokenPattern subjectMatching(Fields token) {
        for (int i = 0; i < subjects.size(); i++) {
            if (subjects.get(i).matches(token)) return subjects.get(i);
        }
        return null;
    }

    /** Whether such a token starts the section in which the rule holds, and is not just one of its members. */
    public boolean isOpenedBy(TokenSpec spec) {
        Scope opened = spec.opens();
        return opened != null && opened.includes(scope);
    }

    /** Whether a second subject in the same section could only break it in the same way as the first. */
    public boolean isAboutItsSection() {
        List<TokenPattern> others = demand instanceof Needs needs
                ? needs.others
                : demand instanceof Excludes excludes ? excludes.others : List.of();
        return !others.isEmpty() && others.get(0).looksBeyondTheSubject();
    }

    /** The rule as a sentence about the subject with that name and those fields. */
    String inWords(List<Set<String>> fields, String name) {
        List<String> conditions = new ArrayList<>();
        if (!fields.isEmpty()) {
            conditions.add("as " + new TokenPattern(TokenPattern.Where.BESIDE, Set.of(name), fields).tokensInWords());
        }
        when.forEach(condition -> conditions.add("with " + TokenPattern.inWords(condition)));
        if (!unless.isEmpty())
            conditions.add("without " + TokenPattern.inWords(unless).replace(", or ", ", nor "));
        String sentence = (conditions.isEmpty() ? "" : String.join(" and ", conditions) + ", ") + demandInWords() + ".";
        return sentence.substring(0, 1).toUpperCase(Locale.ROOT)
                + sentence.substring(1)
                + (cure.isEmpty() ? "" : " " + cure);
    }

    private String demandInWords() {
        if (demand instanceof Needs needs)
            return "it needs " + TokenPattern.inWords(needs.others) + ", or else " + effect;
        if (demand instanceof Excludes excludes) {
            return "it does not go with " + TokenPattern.inWords(excludes.others) + ": " + effect;
        }
        if (demand instanceof Range range) {
            return "keep \"" + range.argument + "\" " + range.inWords(range.least, range.most) + ", or else " + effect;
        }
        if (demand instanceof Order order) {
            return String.join(", ", order.keywords) + " must not decrease, or else " + effect;
        }
        if (demand instanceof Avoid avoid) {
            return "avoid " + (avoid.options.isEmpty() ? "it" : TokenPattern.inWords(avoid.options)) + ": " + effect;
        }
        return "write it once: " + effect;
    }
}
