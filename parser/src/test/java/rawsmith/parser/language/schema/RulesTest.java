package rawsmith.parser.language.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A slip in a rule would make it silent, or make it cry wolf, so every word of every rule is looked up here. */
class RulesTest {
    private final Schema schema = Schema.get();
    private final List<TokenSpec> specs = schema.scopes().stream()
            .flatMap(scope -> scope.ownTokens().stream())
            .toList();

    private List<TokenSpec> subjectsOf(Rule rule, String name) {
        return specs.stream()
                .filter(spec -> spec.name().equals(name) && spec.rules().contains(rule))
                .toList();
    }

    @Test
    void everySubjectIsATokenThatReachesItsRule() {
        for (Rule rule : schema.rules()) {
            for (TokenPattern subject : rule.subjects()) {
                assertThat(subject.names()).as(rule.effect()).isNotEmpty().allMatch(name -> !subjectsOf(rule, name)
                        .isEmpty());
            }
        }
    }

    @Test
    void everyOtherWordIsKnown() {
        Set<String> tokens = new HashSet<>();
        specs.forEach(spec -> tokens.add(spec.name()));
        Set<String> words = new HashSet<>(schema.set("part_type").words());
        schema.choices().forEach(choice -> words.addAll(choice.keys()));
        schema.sets().forEach(set -> words.addAll(set.words()));
        for (Rule rule : schema.rules()) {
            for (TokenPattern pattern : others(rule)) {
                boolean ofArguments = Set.of(
                                TokenPattern.Where.OPTION, TokenPattern.Where.ITEM, TokenPattern.Where.BODY)
                        .contains(pattern.where());
                assertThat(pattern.names()).as(rule.effect()).isNotEmpty().isSubsetOf(ofArguments ? words : tokens);
                if (pattern.where() == TokenPattern.Where.BESIDE) {
                    assertThat(pattern.names()).as(rule.effect()).allMatch(name -> canStandIn(rule.scope(), name));
                }
            }
        }
    }

    private boolean canStandIn(Scope scope, String name) {
        // A caste sees what is said of the whole creature, and a section its own opening token.
        Scope seen = scope.name().equals("caste") ? schema.scope("creature") : scope;
        return specs.stream()
                .anyMatch(spec -> spec.name().equals(name)
                        && (seen.includes(spec.scope())
                                || (spec.opens() != null && spec.opens().includes(scope))));
    }

    private static List<TokenPattern> others(Rule rule) {
        List<TokenPattern> others = new ArrayList<>(rule.unless());
        rule.when().forEach(others::addAll);
        if (rule.demand() instanceof Rule.Needs needs) others.addAll(needs.others());
        if (rule.demand() instanceof Rule.Excludes excludes) others.addAll(excludes.others());
        if (rule.demand() instanceof Rule.Avoid avoid) others.addAll(avoid.options());
        return others;
    }

    @Test
    void everyRangeIsOfAnArgumentThatItsSubjectHas() {
        for (Rule rule : schema.rules()) {
            if (!(rule.demand() instanceof Rule.Range range)) continue;
            for (TokenPattern subject : rule.subjects()) {
                for (String name : subject.names()) {
                    List<String> fields = new ArrayList<>(List.of(name));
                    subject.fields()
                            .forEach(field -> fields.add(
                                    field.isEmpty() ? "1" : field.iterator().next()));
                    if (name.endsWith("INJECT_EXTRACT")) fields.addAll(List.of("WATER", "NONE", "LIQUID"));
                    while (fields.size() < 9) fields.add("1");
                    Match match = Match.of(subjectsOf(rule, name).get(0), Fields.of(fields));
                    assertThat(match.named(range.argument()))
                            .as(name + " " + range.argument())
                            .isNotNull();
                }
            }
        }
    }

    @Test
    void adviceOnATokenLeavesOutTheRulesForOtherItems() {
        assertThat(schema.scope("reaction")
                        .token("REAGENT")
                        .briefAdvice(Fields.of(List.of("REAGENT", "a", "1", "BAR"))))
                .singleElement()
                .asString()
                .endsWith("Write 150 for each whole item.");
    }

    @Test
    void adviceGivesTheDefaultAndTheRulesInSentences() {
        assertThat(schema.scope("plant").token("CLUSTERSIZE").advice())
                .startsWith(
                        "If left out: 5.",
                        "Without TREE or GRASS, keep \"size\" at least 1, or else gathering it yields nothing.");
    }
}
