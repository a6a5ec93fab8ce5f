package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class MissingObjectCheckTest {
    private static Raws file(String body) {
        return Raws.mod().file("objects/creature_a.txt", "creature_a\n" + body);
    }

    @Test
    void aMissingLineIsAddedBelowTheHeader() {
        assertThat(file("[CREATURE:X]").fixed(Codes.MISSING_OBJECT))
                .isEqualTo("creature_a\n\n[OBJECT:CREATURE]\n[CREATURE:X]");
    }

    @Test
    void aWrongTypeIsOneProblem() {
        for (String wrong : List.of("[OBJECT:CREATURES]", "[OBJECT:PLANT]", "[OBJECT]")) {
            Raws raws = file(wrong + "[CREATURE:X][PET]");
            assertThat(raws.problems(Codes.WRONG_OBJECT, Codes.UNKNOWN_TOKEN, Codes.SKIPPED_FILE))
                    .hasSize(1);
            assertThat(raws.fixed(Codes.WRONG_OBJECT)).contains("[OBJECT:CREATURE]");
        }
    }

    @Test
    void aMisspeltObjectTokenIsOneProblem() {
        assertThat(Raws.mod()
                        .file("objects/creature_a.txt", "creature_a\n[object:CREATURE][CREATURE:A]")
                        .problems(Codes.MISSING_OBJECT, Codes.UNKNOWN_TOKEN))
                .singleElement()
                .asString()
                .endsWith("Did you mean OBJECT?");
    }
}
