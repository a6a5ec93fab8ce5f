package rawsmith.parser.language.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchTest {
    private static Match match(String scope, String token) {
        Fields fields = Fields.of(List.of(token.split(":", -1)));
        return Match.of(Schema.get().scope(scope).token(fields.name()), fields);
    }

    @Test
    void everyEntryOfTheSchemaParses() {
        for (Scope scope : Schema.get().scopes()) {
            assertThat(scope.reachable()).contains(scope);
            scope.ownTokens().forEach(spec -> assertThat(spec.parameters().isEmpty())
                    .as(spec.toString())
                    .isEqualTo(spec.isFlag()));
        }
        Schema.get()
                .sets()
                .forEach(set -> assertThat(set.words()).as(set.name()).isNotEmpty());
        Schema.get()
                .choices()
                .forEach(choice -> assertThat(choice.keys()).as(choice.name()).isNotEmpty());
    }

    @Test
    void aKeywordDecidesHowManyFieldsFollow() {
        assertThat(match("caste", "MILKABLE:LOCAL_CREATURE_MAT:MILK:200").fits())
                .isTrue();
        assertThat(match("caste", "MILKABLE:CREATURE_MAT:COW:MILK:200").fits()).isTrue();
        assertThat(match("caste", "MILKABLE:CREATURE_MAT:COW:MILK").missing()).isNotNull();
    }

    @Test
    void trailingEmptyFieldsAreNoSurplus() {
        assertThat(match("caste", "PETVALUE:5:").surplusFrom()).isEqualTo(-1);
        assertThat(match("caste", "PETVALUE:5:6").surplusFrom()).isEqualTo(2);
    }

    @Test
    void readsNumbersAsTheGameDoes() {
        assertThat(Stream.of("1.5", "12x", "abc", " -7", "+3", "1,000").map(GameNumbers::read))
                .containsExactly(1L, 12L, 0L, -7L, 3L, 1L);
        assertThat(GameNumbers.readInt("9".repeat(40))).isEqualTo(Integer.MAX_VALUE);
    }
}
