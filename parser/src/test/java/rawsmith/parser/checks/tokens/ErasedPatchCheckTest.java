package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class ErasedPatchCheckTest {
    private static final String PATCH = "[SELECT_CREATURE:COW][PETVALUE:77]";
    private static final String REMAKE = "[CUT_CREATURE:COW][CREATURE:COW]";

    private static List<String> problems(String first, String second) {
        return new Raws()
                .withBundledIds()
                .nextMod("a")
                .with("CREATURE", first)
                .nextMod("b")
                .with("CREATURE", second)
                .problems(ErasedPatchCheck.CODE);
    }

    @Test
    void thePatchIsMarkedWithTheOrderThatKeepsIt() {
        assertThat(problems(PATCH, REMAKE))
                .singleElement()
                .asString()
                .startsWith("warning «COW» b cuts")
                .contains("Load a after b.", "creature_trial.txt:4 in b");
        assertThat(problems(PATCH, "[CUT_CREATURE:COW]"))
                .singleElement()
                .asString()
                .contains("No order");
    }

    @Test
    void nothingIsSaidWhenNothingIsLost() {
        assertThat(problems(REMAKE, PATCH)).isEmpty();
        assertThat(problems(PATCH, REMAKE + "[PETVALUE:77]")).isEmpty();
        assertThat(problems("", PATCH + REMAKE)).isEmpty();
    }
}
