package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.file.StoredFile.HEAD;

import org.junit.jupiter.api.Test;
import rawsmith.parser.source.text.LineEnds;

class WrongLineEndsCheckTest {
    private static StoredFile file(String text) {
        return StoredFile.creature(text, "US-ASCII");
    }

    @Test
    void aFileOfLoneCarriageReturnsWouldNotLoad() {
        StoredFile file = file(HEAD.replace('\n', '\r'));
        assertThat(file.problems()).singleElement().asString().startsWith("error wrong-line-ends «creature_trial»");
        assertThat(file.fixed(0).content().lineEnds()).isEqualTo(LineEnds.CRLF);
    }

    @Test
    void oneThatJoinsTheObjectLineToTheHeaderIsAnError() {
        assertThat(file("a\r\r[OBJECT:CREATURE]\n").problems())
                .singleElement()
                .asString()
                .startsWith("error");
    }

    @Test
    void elsewhereTheyAreOnlyAdvice() {
        assertThat(file(HEAD + "\r[FLIER]\r[PET]\n").problems())
                .singleElement()
                .asString()
                .startsWith("info wrong-line-ends «[CREATURE:A]»");
        assertThat(StoredFile.of("info.txt", "[ID:a]\r[NAME:a]\r", "US-ASCII").problems())
                .singleElement()
                .asString()
                .startsWith("info");
    }

    @Test
    void mixedAndDoubledLineEndsAreFine() {
        assertThat(file("a\r\r\n[OBJECT:CREATURE]\n[CREATURE:A]\r\n").problems())
                .isEmpty();
    }
}
