package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class TokenInCommentCheckTest {
    private static List<String> problems(String line) {
        return Raws.mod()
                .with("CREATURE", "[CREATURE:X]\n" + line)
                .problems(Codes.TOKEN_IN_COMMENT, Codes.UNKNOWN_TOKEN);
    }

    @Test
    void commentMarksAndSentencesHideNothing() {
        for (String line :
                List.of("# [FLIER]", "[PET] // [FLEIR]", "see [notes]", "this one lacks [FLIER] on purpose")) {
            assertThat(problems(line))
                    .as(line)
                    .singleElement()
                    .asString()
                    .startsWith("warning")
                    .contains("no comment marks");
        }
    }

    @Test
    void labelsAndDisabledTokensAreNoRemarks() {
        assertThat(problems("was not on before PET][FLIER]\nwings: [FLIER] 3 [PET] and a remark"))
                .isEmpty();
    }
}
