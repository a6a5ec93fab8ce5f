package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says a token's default and rules in sentences, the surest rules first. */
final class RuleSentences {
    static final int MOST_IN_A_TOOLTIP = 4;

    private RuleSentences() {}

    static List<String> about(TokenSpec spec, @Nullable Fields token, int mostRules) {
        List<Rule> rules = new ArrayList<>(spec.rules());
        rules.sort(Comparator.comparing(Rule::doubtful));
        Set<String> said = new LinkedHashSet<>();
        for (Rule rule : rules) {
            if (token != null && isExempt(token, rule)) continue;
            for (TokenPattern subject : rule.subjects()) {
                if (token == null ? subject.names().contains(spec.name()) : subject.matches(token)) {
                    said.add(rule.inWords(token == null ? subject.fields() : List.of(), spec.name()));
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!spec.defaultValue().isEmpty()) sentences.add("If left out: " + spec.defaultValue() + ".");
        said.stream().limit(mostRules).forEach(sentences::add);
        if (said.size() > mostRules) sentences.add("The token reference has " + (said.size() - mostRules) + " more.");
        return sentences;
    }

    // Only what the token's own arguments settle; the rest depends on other tokens.
    private static boolean isExempt(Fields token, Rule rule) {
        for (TokenPattern exemption : rule.unless()) {
            if (exemption.where() == TokenPattern.Where.ITEM
                    && exemption.names().contains(token.field(TokenPattern.itemField(token)))) {
                return true;
            }
        }
        return false;
    }
}
