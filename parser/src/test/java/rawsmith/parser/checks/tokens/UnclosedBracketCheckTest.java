package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class UnclosedBracketCheckTest {
    private static Raws raws(String tokens) {
        return Raws.mod().with("CREATURE", "[CREATURE:X]\n" + tokens);
    }

    @Test
    void aTokenThatRunsIntoTheNextIsOneError() {
        assertThat(raws("[PET [FLIER]").problems(Codes.UNCLOSED_BRACKET, Codes.UNKNOWN_TOKEN))
                .singleElement()
                .asString()
                .startsWith("error");
        assertThat(raws("[PET [FLIER]").fixed(Codes.UNCLOSED_BRACKET)).endsWith("[PET] [FLIER]");
        assertThat(raws("[[PET]").fixed(Codes.UNCLOSED_BRACKET)).endsWith("\n[PET]");
    }

    @Test
    void oneThatTheLineClosesIsAWarning() {
        assertThat(raws("[PETVALUE:5").problems(Codes.UNCLOSED_BRACKET))
                .singleElement()
                .asString()
                .startsWith("warning");
        assertThat(raws("[PETVALUE:5 \n").fixed(Codes.UNCLOSED_BRACKET)).endsWith("[PETVALUE:5] \n");
    }

    @Test
    void aBracketThatIsATileHidesNoOtherProblem() {
        assertThat(raws("[CREATURE_TIEL:'['").problems(Codes.UNCLOSED_BRACKET, Codes.UNKNOWN_TOKEN))
                .hasSize(2);
    }
}
