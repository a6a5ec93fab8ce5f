package rawsmith.parser.editing.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import rawsmith.parser.MarkedCaret;

class SignatureTest {
    private static Optional<Signature> at(String tokens) {
        MarkedCaret caret = MarkedCaret.inCreature("[CREATURE:X]" + tokens);
        return Signature.at(caret.analysis(), caret.file(), caret.offset());
    }

    @Test
    void namesTheArgumentUnderTheCaret() {
        Signature signature = at("[COLOR:7:‸]").orElseThrow();
        assertThat(signature.parts()).containsExactly("COLOR", "foreground", "background", "bright");
        assertThat(signature.active()).isEqualTo(2);
    }

    @Test
    void followsTheKeywordThatWasTyped() {
        assertThat(at("[WEBBER:CREATURE_MAT:‸]").orElseThrow().parts()).endsWith("creature", "material");
    }

    @Test
    void aFlagHasNone() {
        assertThat(at("[FLI‸ER]")).isEmpty();
    }
}
