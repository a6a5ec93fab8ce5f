package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class MisplacedTokenCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod().with("CREATURE", tokens).problems(Codes.MISPLACED_TOKEN);
    }

    @Test
    void aMissingOpenerIsReportedOnce() {
        assertThat(problems("[CREATURE:X][ATTACK_SKILL:BITE][ATTACK_FLAG_EDGE]"))
                .singleElement()
                .asString()
                .startsWith("warning «ATTACK_SKILL»")
                .endsWith("after ATTACK.");
        assertThat(problems("[PET][FLIER]")).singleElement().asString().endsWith("after CREATURE or SELECT_CREATURE.");
    }

    @Test
    void aScopeMayBeResumed() {
        assertThat(problems("[CREATURE:X][MATERIAL:A][FLIER][MATERIAL_VALUE:2]"))
                .isEmpty();
    }

    @Test
    void whatAVariationLeavesBehindIsAdvice() {
        assertThat(
                        problems(
                                "[CREATURE:X][ATTACK:A:BODYPART:BY_TYPE:HEAD][ATTACK_FLAG_EDGE][CV_REMOVE_TAG:ATTACK][APPLY_CURRENT_CREATURE_VARIATION]"))
                .singleElement()
                .asString()
                .startsWith("info");
    }

    @Test
    void whatTheGameIsKnownToDropIsAnError() {
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:A][CDI:ADV_NAME:Spit]")
                        .problems(Codes.MISPLACED_TOKEN))
                .singleElement()
                .asString()
                .startsWith("error");
    }
}
