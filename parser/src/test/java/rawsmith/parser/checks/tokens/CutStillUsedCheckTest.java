package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class CutStillUsedCheckTest {
    private static List<String> problems(String patch) {
        return Raws.mod()
                .nextMod("game")
                .with("CREATURE", "[CREATURE:WOLF][CREATURE:GIANT_WOLF][COPY_TAGS_FROM:WOLF]")
                .nextMod("mine")
                .with("CREATURE", patch)
                .problems(Codes.CUT_STILL_USED);
    }

    @Test
    void aCopyInTheGameBreaksEvenIfTheCreatureIsDefinedAgain() {
        assertThat(problems("[CUT_CREATURE:WOLF][CREATURE:WOLF]"))
                .singleElement()
                .asString()
                .startsWith("warning «WOLF»")
                .contains("GIANT_WOLF");
    }

    @Test
    void cuttingBothIsInOrder() {
        assertThat(problems("[CUT_CREATURE:WOLF][CUT_CREATURE:GIANT_WOLF]")).isEmpty();
    }
}
