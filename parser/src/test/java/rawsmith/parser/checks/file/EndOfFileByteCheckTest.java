package rawsmith.parser.checks.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rawsmith.parser.checks.file.StoredFile.HEAD;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;

class EndOfFileByteCheckTest {
    private static StoredFile edited(StoredFile file, String from, String to) {
        return new StoredFile(
                file.path(), file.content().withText(file.content().text().replace(from, to)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "élan ", "a true → "})
    void oneThatIsThereIsAWarningAndSavesBack(String other) throws IOException {
        String text = HEAD + other + "dog \u001a hound\n[NOFEAR]";
        StoredFile file = StoredFile.creature(text, "UTF-8");
        assertThat(file.problems()).singleElement().asString().startsWith("warning end-of-file-byte");
        assertThat(file.content().toBytes()).isEqualTo(text.getBytes(UTF_8));
        assertThat(edited(file, "dog", "big dog").content().toBytes())
                .isEqualTo(text.replace("dog", "big dog").getBytes(UTF_8));
        assertThat(file.fixed(0).content().text()).contains("dog -> hound");
        assertThat(file.fixed(0).problems()).isEmpty();
    }

    @Test
    void atTheVeryEndItIsAdviceUntilSomethingFollows() {
        StoredFile file = StoredFile.creature(HEAD + "\n\u001a", "US-ASCII");
        assertThat(file.problems()).singleElement().asString().startsWith("info end-of-file-byte");
        assertThat(file.fixed(0).content().text()).isEqualTo(HEAD + "\n");
        assertThat(edited(file, "→", "→[NOFEAR]").problems())
                .singleElement()
                .asString()
                .startsWith("warning end-of-file-byte");
    }

    @ParameterizedTest
    @ValueSource(strings = {"→", "\u001a"})
    void aTypedOrPastedOneIsAnErrorAndStopsTheSave(String typed) {
        StoredFile file = StoredFile.typed(HEAD + "dog " + typed + " hound");
        assertThat(file.problems())
                .singleElement()
                .asString()
                .startsWith("error unsavable-character")
                .contains("byte 26");
        assertThatThrownBy(file.content()::toBytes).hasMessageContainingAll("line 3", "byte 26");
        assertThat(file.fixed(0).content().text()).endsWith("dog -> hound");
    }

    @Test
    void anOldOneIsNoLicenceForANewOne() {
        StoredFile file = StoredFile.creature(HEAD + "\nnote\n[NOFEAR]\n\u001a", "US-ASCII");
        StoredFile second = edited(file, "note", "a → b");
        assertThat(second.problems()).hasSize(2).anyMatch(problem -> problem.startsWith("error unsavable"));
        assertThatThrownBy(second.content()::toBytes).hasMessageContaining("line 4");
        assertThatThrownBy(edited(second, "\n→", "\n").content()::toBytes).hasMessageContaining("line 4");
    }

    @Test
    void aTrueArrowIsFineInUtf8ButIsNotConvertedToTheByte() throws IOException {
        TextFile file = StoredFile.creature(HEAD + "a → b", "UTF-8").content();
        assertThat(file.toBytes()).isEqualTo((HEAD + "a → b").getBytes(UTF_8));
        assertThatThrownBy(file.withEncoding(Encoding.CP437)::toBytes).hasMessageContaining("byte 26");
    }

    @Test
    void aTileBecomesItsNumber() {
        assertThat(StoredFile.creature(HEAD + "[CREATURE_TILE:'\u001a']", "US-ASCII")
                        .fixed(0)
                        .content()
                        .text())
                .endsWith(":26]");
        assertThat(StoredFile.typed(HEAD + "[CREATURE_TILE:'→']")
                        .fixed(0)
                        .content()
                        .text())
                .endsWith(":26]");
        assertThat(StoredFile.typed(HEAD + "[CREATURE_TILE:'♪']")
                        .fixed(0)
                        .content()
                        .text())
                .endsWith(":13]");
    }
}
