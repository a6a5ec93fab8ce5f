package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.file.StoredFile.HEAD;

import org.junit.jupiter.api.Test;

class UnsavableCharacterCheckTest {
    @Test
    void aTypedCharacterThatCp437LacksIsFlaggedEvenInAComment() {
        StoredFile file = StoredFile.typed(HEAD + " It’s Erdős é☼");
        assertThat(file.problems())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("error unsavable-character «’» CP437 has no ’ (U+2019)");
        assertThat(file.fixed(0).content().text()).endsWith("It's Erdős é☼");
        assertThat(file.fixed(1).content().text()).endsWith("It's Erdos é☼");
        assertThat(file.fixed(2).problems()).isEmpty();
    }

    @Test
    void aPastedPassageIsNoFlood() {
        assertThat(StoredFile.typed(HEAD + "снег😀").problems())
                .singleElement()
                .asString()
                .contains("«снег😀»");
        assertThat(StoredFile.typed(HEAD + "снег ".repeat(1000)).problems()).hasSize(20);
    }
}
