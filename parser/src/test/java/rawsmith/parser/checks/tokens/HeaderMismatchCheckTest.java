package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class HeaderMismatchCheckTest {
    @Test
    void aTokenOnTheFirstLineIsLost() {
        Raws raws = Raws.mod().file("objects/creature_a.txt", "[OBJECT:CREATURE]\n[CREATURE:X]");
        assertThat(raws.problems(Codes.TOKEN_IN_HEADER, Codes.MISSING_OBJECT))
                .singleElement()
                .asString()
                .startsWith("warning «[OBJECT:CREATURE]»");
        assertThat(raws.fixed(Codes.TOKEN_IN_HEADER)).startsWith("creature_a\n\n[OBJECT:CREATURE]");
    }

    @Test
    void anotherNameIsOnlyAdvice() {
        Raws raws = Raws.mod().file("objects/creature_a.txt", "creature_b\n[OBJECT:CREATURE]");
        assertThat(raws.problems(Codes.HEADER_MISMATCH))
                .singleElement()
                .asString()
                .startsWith("info");
        assertThat(raws.fixed(Codes.HEADER_MISMATCH)).startsWith("creature_a\n");
    }
}
