package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.file.StoredFile.HEAD;

import org.junit.jupiter.api.Test;

class InvisibleCharacterCheckTest {
    @Test
    void allInAFileAreOneWarningAndOneFix() {
        StoredFile file = StoredFile.creature(HEAD + "[FLIER\u00a0][PE\u200bT][PREFSTRING:big\u00a0ears]", "UTF-8");
        assertThat(file.problems())
                .singleElement()
                .asString()
                .startsWith("warning invisible-character")
                .contains("no-break space (U+00A0)", "2 more");
        assertThat(file.fixed(0).content().text()).endsWith("[FLIER][PET][PREFSTRING:big ears]");
    }

    @Test
    void indentationAndTile255AreFine() {
        assertThat(StoredFile.creature(HEAD + "\n\u00a0\u00a0[FLIER]", "UTF-8").problems())
                .isEmpty();
        assertThat(StoredFile.typed(HEAD + "[CREATURE_TILE:'\u00a0']").problems())
                .isEmpty();
    }
}
