package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.file.StoredFile.HEAD;

import org.junit.jupiter.api.Test;
import rawsmith.parser.source.text.Encoding;

class WrongEncodingCheckTest {
    @Test
    void garbledLettersAreOneWarningThatConvertingCures() {
        StoredFile file = StoredFile.creature(HEAD + "[PREFSTRING:naïve élan]\n[DESCRIPTION:It’s big…]", "UTF-8");
        assertThat(file.problems())
                .singleElement()
                .asString()
                .startsWith("warning wrong-encoding «ï»")
                .contains("UTF-8", "would show as ├»", "3 more");
        assertThat(file.fixed(0).content().text()).endsWith("naïve élan]\n[DESCRIPTION:It's big...]");
        assertThat(file.fixed(0).content().encoding()).isEqualTo(Encoding.CP437);
        assertThat(file.fixed(0).problems()).isEmpty();
    }

    @Test
    void windows1252AndItsCurlyQuotesAreNamed() {
        assertThat(StoredFile.creature(HEAD + "[CREATURE_TILE:‘d’]", "windows-1252")
                        .problems())
                .singleElement()
                .asString()
                .contains("Windows-1252", "curly quote ‘ would show as æ");
    }

    @Test
    void utf16IsOneErrorWhateverItsLineEnds() {
        StoredFile file = StoredFile.creature(HEAD.replace('\n', '\r'), "UTF-16");
        assertThat(file.problems())
                .singleElement()
                .asString()
                .startsWith("error wrong-encoding")
                .contains("UTF-16");
    }

    @Test
    void whatTheGameNeverShowsMayBeUtf8() {
        assertThat(StoredFile.creature(HEAD + "[CREATURE_TILE:'\u000f'] naïve", "UTF-8")
                        .problems())
                .isEmpty();
        assertThat(StoredFile.of("info.txt", "[STEAM_TITLE:Café]", "UTF-8").problems())
                .isEmpty();
        assertThat(StoredFile.creature("\ufeff" + HEAD, "UTF-8").problems())
                .singleElement()
                .asString()
                .startsWith("info");
    }

    @Test
    void theLinesOfATextSetAreShown() {
        assertThat(StoredFile.of("objects/text_a.txt", "text_a\n[OBJECT:TEXT_SET]\n[TEXT_SET:A]\nOlé", "UTF-8")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("warning wrong-encoding «é»");
    }

    @Test
    void convertingKeepsACharacterThatHasNoNearMatch() {
        StoredFile converted = StoredFile.creature(HEAD + "[NAME:雪]", "UTF-8").fixed(0);
        assertThat(converted.problems()).singleElement().asString().startsWith("error unsavable-character «雪»");
    }
}
