package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import rawsmith.parser.language.FixedList;

/**
 * The tokens that a {@link Rule} speaks of, and where it looks for them.
 *
 * @param names the token's name is one of these
 * @param fields what each argument must be, from the first on; an empty set allows anything
 */
public record TokenPattern(Where where, Set<String> names, List<Set<String>> fields) {
    private static final int MOST_WORDS_SHOWN = 8;

    /** Where the tokens stand, seen from the subject of the rule. */
    public enum Where {
        /** In the same caste, material, reagent and so on, whose opening token counts too. */
        BESIDE(""),
        /** In one of the sections around that. */
        OUTER(""),
        /** In any material of the creature or plant. */
        MATERIALS(" in a material"),
        /** Among those tokens of its materials that end in the same material as the subject. */
        YIELDING(" that yields it"),
        /** In the object, material or section that the subject names. */
        TARGET(" in what it names"),
        /** Among the subject's own arguments. */
        OPTION(""),
        /** As the type of item that the reagent, building material or product names. */
        ITEM(" as the type of item"),
        /** Among the types of the caste's body parts. */
        BODY(" on a body part");

        private final String words;

        Where(String words) {
            this.words = words;
        }
    }

    /** Reads alternatives that are joined by bars. The notation is in docs/contributing/rules.md. */
    static List<TokenPattern> parse(Schema schema, Scope scope, String text) {
        List<TokenPattern> patterns = new ArrayList<>();
        for (String alternative : SchemaLine.split(text, '|')) {
            int dot = alternative.indexOf('.');
            Where where = dot < 0
                    ? Where.BESIDE
                    : Where.valueOf(alternative.substring(0, dot).toUpperCase(Locale.ROOT));
            List<Set<String>> parts = new ArrayList<>();
            for (String part : SchemaLine.split(alternative.substring(dot + 1), ':')) {
                parts.add(words(schema, scope, part));
            }
            TokenPattern last = patterns.isEmpty() ? null : patterns.get(patterns.size() - 1);
            if (last != null && last.where == where && last.fields.isEmpty() && parts.size() == 1) {
                last.names.addAll(parts.get(0));
                continue;
            }
            patterns.add(new TokenPattern(where, parts.get(0), FixedList.copyOf(parts.subList(1, parts.size()))));
        }
        return FixedList.copyOf(patterns);
    }

    private static Set<String> words(Schema schema, Scope scope, String text) {
        Set<String> words = new LinkedHashSet<>();
        for (String word : text.equals("*") ? List.<String>of() : SchemaLine.split(text, ',')) {
            if (word.startsWith("+")) {
                words.addAll(schema.set(word.substring(1)).words());
            } else if (word.endsWith("*")) {
                for (TokenSpec spec : scope.tokens()) {
                    if (spec.name().regionMatches(0, word, 0, word.length() - 1)) words.add(spec.name());
                }
            } else {
                words.add(word.intern());
            }
        }
        return words;
    }

    /** The field at which a REAGENT, a BUILD_ITEM or a PRODUCT names its type of item. */
    public static int itemField(Fields token) {
        return token.name().equals("BUILD_ITEM") ? 2 : 3;
    }

    public boolean matches(Fields token) {
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).isEmpty() && !fields.get(i).contains(token.field(i + 1))) return false;
        }
        return names.contains(token.name());
    }

    /** Whether whatever it finds is the same for every subject in a section. */
    boolean looksBeyondTheSubject() {
        return where != Where.OPTION && where != Where.TARGET;
    }

    /** A token that matches, by the words that matter: FLIER, GAIT:FLY, or "REAGENT of BAR". */
    public String describe(Fields token) {
        List<Set<String>> its = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            its.add(fields.get(i).isEmpty() ? Set.of() : Set.of(token.field(i + 1)));
        }
        return new TokenPattern(where, Set.of(token.name()), its).tokensInWords();
    }

    /** The tokens, without where they stand. */
    public String tokensInWords() {
        StringBuilder text = new StringBuilder(either(names));
        String link = " of ";
        boolean joined = names.size() == 1;
        for (Set<String> field : fields) {
            joined &= field.size() == 1;
            if (field.isEmpty()) continue;
            text.append(joined ? ":" : link).append(either(field));
            if (!joined) link = " with ";
        }
        return text.toString();
    }

    /** Alternatives, with where they stand. */
    public static String inWords(List<TokenPattern> alternatives) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            TokenPattern pattern = alternatives.get(i);
            boolean lastThere = i == alternatives.size() - 1 || alternatives.get(i + 1).where != pattern.where;
            words.add(pattern.tokensInWords() + (lastThere ? pattern.where.words : ""));
        }
        return String.join(", or ", words);
    }

    private static String either(Set<String> words) {
        List<String> all = List.copyOf(words);
        if (all.size() > MOST_WORDS_SHOWN) return String.join(", ", all.subList(0, 3)) + " or the like";
        String last = all.get(all.size() - 1);
        return all.size() == 1 ? last : String.join(", ", all.subList(0, all.size() - 1)) + " or " + last;
    }
}
