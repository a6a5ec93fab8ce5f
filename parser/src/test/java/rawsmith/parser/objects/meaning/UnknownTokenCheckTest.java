package rawsmith.parser.objects.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class UnknownTokenCheckTest {

    @Test
    void explainsTheCommonMisunderstandings() {
        assertThat(Raws.mod()
                        .with("BODY", "[SELECT_BODY:A]")
                        .with("CREATURE_VARIATION", "[CREATURE_VARIATION:A][NOFEAR]")
                        .with("CREATURE", "[CREATURE:A][NOFEAR ]")
                        .problems(Codes.UNKNOWN_TOKEN))
                .satisfiesExactly(
                        patch -> assertThat(patch).contains("cannot be patched"),
                        bare -> assertThat(bare).contains("CV_NEW_TAG"),
                        space -> assertThat(space).contains("A space"));
    }

    @Test
    void editsNestedWithoutEndDoNotOverflowTheStack() {
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:A][" + "CV_NEW_TAG:".repeat(30_000) + "FLIER]")
                        .problems(Codes.UNKNOWN_TOKEN))
                .isEmpty();
    }
}
