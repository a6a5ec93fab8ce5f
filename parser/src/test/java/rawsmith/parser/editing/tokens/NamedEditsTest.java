package rawsmith.parser.editing.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedEditsTest {
    private static final String MOTH =
            """
            [CREATURE:MOTH]
            [PREFSTRING:dust][PREFSTRING:wings]
            [MATERIAL:SILK][PEARL][STATE_NAME:SOLID:silk][STATE_NAME:GAS:fume]
            [MATERIAL:DUST][MAX_EDGE:1[ROTS]
            [CASTE:FEMALE][MAXAGE:1:2]
            [CASTE:MALE][MAXAGE:1:3][FLEIR]
            """;

    private final EditTrial moth = EditTrial.of("CREATURE", MOTH);

    @Test
    void getGivesEachOccurrence() throws Refusal {
        assertThat(moth.get("MAXAGE")).containsExactly("1:2", "1:3");
        assertThat(moth.in("MALE").get("MAXAGE")).containsExactly("1:3");
        assertThat(moth.get("PETVALUE")).isEmpty();
        assertThat(moth.get("FLIER")).containsExactly("false");
    }

    @Test
    void aNameWithTwoMeaningsHasTheOneOfThePartAskedFor() throws Refusal {
        assertThat(moth.get("PEARL")).containsExactly("false");
        assertThat(moth.in("SILK").get("PEARL")).containsExactly("true");
    }

    @Test
    void oneOfSeveralIsPickedByItsKeyOrItsPart() throws Refusal {
        assertThat(moth.set("STATE_NAME", "GAS:smoke")).isEqualTo(MOTH.replace("fume", "smoke"));
        assertThat(moth.in("CASTE:MALE").set("MAXAGE", "1", "9")).isEqualTo(MOTH.replace("1:3", "1:9"));
        assertThat(moth.in("line:8").unset("MAXAGE")).isEqualTo(MOTH.replace("[MAXAGE:1:2]", ""));
        assertThat(moth.unset("PREFSTRING", "wings")).isEqualTo(MOTH.replace("[PREFSTRING:wings]", ""));
    }

    @Test
    void aDoubtSaysWhereTheyStand() {
        assertThatThrownBy(() -> moth.set("MAXAGE", "1", "9"))
                .hasMessage(
                        "MAXAGE stands 2 times: line 8 [MAXAGE:1:2] in CASTE:FEMALE, line 9 [MAXAGE:1:3] in CASTE:MALE. Name the part that you mean.");
        assertThatThrownBy(() -> moth.unset("PREFSTRING")).hasMessageContaining("line 5 [PREFSTRING:wings]");
        assertThatThrownBy(() -> moth.set("WOOD"))
                .hasMessageContaining("MATERIAL:SILK (line 6), MATERIAL:DUST (line 7)");
    }

    @Test
    void whatIsAlreadySoChangesNothing() throws Refusal {
        assertThat(List.of(moth.set("PREFSTRING", "wings"), moth.unset("FLIER"), moth.set("FLIER", "false")))
                .containsOnly(MOTH);
    }

    @Test
    void addMakesAnotherOccurrence() throws Refusal {
        assertThat(moth.add("PREFSTRING", "eyes")).isEqualTo(MOTH.replace("wings]\n", "wings]\n[PREFSTRING:eyes]\n"));
    }

    @Test
    void anUnknownTokenThatIsThereCanBeRemoved() throws Refusal {
        assertThat(moth.unset("FLEIR")).isEqualTo(MOTH.replace("[FLEIR]", ""));
    }

    @Test
    void tileLiteralsAndAccentsAreValues() throws Refusal {
        assertThat(moth.set("CREATURE_TILE", "'é'")).contains("[CREATURE_TILE:'é']");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            PETVALUE|dear|a whole number
            PETVALUE|1:2|ignores
            NAME|moth|lacks its
            PETVALU|1|Did you mean PETVALUE?
            BIOME|MOON|not a known
            BODY|NO_SUCH_BODY|NO_SUCH_BODY
            DESCRIPTION|a][FLIER|cannot hold "]"
            DESCRIPTION|snow ☃|which has no
            CREATURE_TILE|'['|write 91
            CREATURE_TILE|':'|58
            MAX_EDGE|2|runs into another token
            ATTACK_FLAG_EDGE|true|opens none in this file
            """)
    void aBadValueIsRefusedWithTheReason(String token, String value, String reason) {
        assertThatThrownBy(() -> moth.set(token, value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aLineBreakIsRefused() {
        assertThatThrownBy(() -> moth.set("DESCRIPTION", "a\rb")).hasMessageContaining("line break");
    }

    @Test
    void anOpeningTokenIsNotRemovedFromOverItsOwnTokens() {
        assertThatThrownBy(() -> moth.unset("CASTE", "MALE"))
                .hasMessageContaining("has tokens of its own, from line 9");
    }

    @Test
    void anObjectOrAPartThatIsNotThereIsNamed() {
        assertThatThrownBy(() -> moth.on("CREATURE:MOHT").get("PET"))
                .hasMessageContaining("Did you mean CREATURE:MOTH?");
        assertThatThrownBy(() -> moth.in("QUEEN").get("PET")).hasMessageContaining("CASTE:MALE (line 9)");
        assertThatThrownBy(() -> EditTrial.of("PLANT", "[PLANT:A]\n[PLANT:A]").set("WET"))
                .hasMessageContaining("on lines 4, 5");
    }
}
