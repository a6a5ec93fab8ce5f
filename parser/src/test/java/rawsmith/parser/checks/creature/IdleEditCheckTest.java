package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class IdleEditCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod()
                .with("CREATURE_VARIATION", "[CREATURE_VARIATION:V]" + tokens)
                .problems(Codes.IDLE_EDIT);
    }

    @Test
    void acceptsAConversionWithNoReplacement() {
        assertThat(problems("[CV_CONVERT_TAG][CVCT_TARGET:giant]")).isEmpty();
    }

    @Test
    void rejectsAnEmptyTarget() {
        assertThat(problems("[CV_CONVERT_TAG][CVCT_TARGET:]"))
                .singleElement()
                .asString()
                .startsWith("error «[CVCT_TARGET:]» This conversion has no text to look for");
    }

    @Test
    void rejectsAMissingTarget() {
        assertThat(problems("[CV_CONVERT_TAG][CVCT_MASTER:BODY][CV_CONVERT_TAG][CVCT_TARGET:a]"))
                .singleElement()
                .asString()
                .startsWith("error «[CV_CONVERT_TAG]»");
    }

    @Test
    void warnsOfANestedVariation() {
        assertThat(problems("[CV_NEW_CTAG:1:YES:APPLY_CREATURE_VARIATION:V]"))
                .singleElement()
                .asString()
                .startsWith("warning «APPLY_CREATURE_VARIATION» A variation cannot apply another.");
    }

    @Test
    void aMisspeltTokenToRemoveFindsNothing() {
        assertThat(Raws.mod()
                        .with(
                                "CREATURE_VARIATION",
                                "[CREATURE_VARIATION:V][CV_REMOVE_TAG:FLEIR][CV_REMOVE_TAG:SPEED][CV_REMOVE_TAG:!ARG1]")
                        .problems(Codes.IDLE_EDIT))
                .singleElement()
                .asString()
                .endsWith("Did you mean FLIER?");
    }
}
