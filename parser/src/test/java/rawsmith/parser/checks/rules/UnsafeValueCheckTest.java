package rawsmith.parser.checks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class UnsafeValueCheckTest {
    private static List<String> problems(String type, String text) {
        return Raws.mod()
                .with("BODY", "[BODY:B][BP:B:lump:STP][UPPERBODY]")
                .with(type, text)
                .problems(RuleChecks.UNSAFE_VALUE);
    }

    @Test
    void marksTheNumber() {
        assertThat(problems("PLANT", "[PLANT:P][BRANCH_RADIUS:4][HEAVY_BRANCH_RADIUS:3]"))
                .containsExactly(
                        "warning «4» BRANCH_RADIUS is 4, so the game can crash when such a tree grows. Make it at most 3.");
    }

    @Test
    void aValueThatIsOverriddenDoesNoHarm() {
        assertThat(problems("PLANT", "[PLANT:P][BRANCH_RADIUS:4][SELECT_PLANT:P][BRANCH_RADIUS:2]"))
                .isEmpty();
    }

    @Test
    void anotherTokenCanBeTheBound() {
        assertThat(problems("CREATURE", "[CREATURE:C][BODY:B][CHILD:9][MAXAGE:2:8]"))
                .singleElement()
                .asString()
                .contains("at most the 8 of MAXAGE");
        assertThat(problems("CREATURE", "[CREATURE:C][BODY:B][CHILD:8][MAXAGE:2:8]"))
                .isEmpty();
    }

    @Test
    void tablesAreCountedAndBarsMeasured() {
        assertThat(
                        problems(
                                "REACTION",
                                """
                [REACTION:R][REAGENT:a:150:TABLE:NONE:NONE:NONE][REAGENT:b:150:BAR:NONE:NONE:NONE]
                [REAGENT:c:1:BAR:NONE:NONE:NONE][REAGENT:d:1:TABLE:NONE:NONE:NONE]
                """))
                .satisfiesExactly(tables -> assertThat(tables).startsWith("warning «150»"), sliver -> assertThat(sliver)
                        .startsWith("warning «1»")
                        .endsWith("Write 150 for each whole item."));
    }

    @Test
    void theTimesOfAnEffectMustNotGoBack() {
        assertThat(problems(
                        "INORGANIC", "[INORGANIC:S][SYNDROME][CE_FEVER:START:5:END:4][CE_PAIN:END:9:START:5:PEAK:5]"))
                .singleElement()
                .asString()
                .startsWith("warning «4» END (4) comes before START (5)");
    }
}
