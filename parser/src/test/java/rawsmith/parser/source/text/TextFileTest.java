package rawsmith.parser.source.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Corpus;

class TextFileTest {
    private static final String TEXT = "creature_x\n[PREFSTRING:naïve élan]\n";

    private static TextFile read(String latin) {
        return TextFile.decode(latin.getBytes(ISO_8859_1));
    }

    private static String saved(TextFile file) throws IOException {
        return new String(file.toBytes(), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, false, CP437",
        "UTF-8, false, UTF_8",
        "UTF-8, true, UTF_8_BOM",
        "UTF-16LE, true, UTF_16LE",
        "UTF-16BE, true, UTF_16BE",
        "UTF-16LE, false, UTF_16LE_NO_BOM",
        "UTF-16BE, false, UTF_16BE_NO_BOM",
        "windows-1252, false, WINDOWS_1252"
    })
    void eachEncodingOpensReadablyAndSavesTheSameBytes(String charset, boolean mark, Encoding expected)
            throws IOException {
        byte[] bytes = ((mark ? "\ufeff" : "") + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        TextFile file = TextFile.decode(bytes);
        assertThat(file.encoding()).isEqualTo(expected);
        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.lineEnds()).isEqualTo(LineEnds.CRLF);
        assertThat(file.toBytes()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[CREATURE_TILE:‘d’]", "[DESCRIPTION:It’s big]", "[NAME:a “big” one]", "[A]\u00a0[B]", "a – b"})
    void punctuationFromAWordProcessorMeansWindows1252(String text) {
        assertThat(TextFile.decode(text.getBytes(Charset.forName("windows-1252")))
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[T_WORD:A:ôsed][T_WORD:B:dôbö]", "[TILE:'Θ']", "[NAME:große]", "╔══╗", "[NAME:Æsir]"})
    void theGamesOwnLettersMeanCp437(String text) {
        assertThat(TextFile.decode(text.getBytes(Charset.forName("IBM437"))).text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"═══Weapons═══", "╔═WEAPONS═╗", "─Weapons─", "█Weapons█ ▄▄Armor▀▀"})
    void aDrawnBannerIsNoSignOfWindows1252(String banner) {
        String text = banner + "\n[NAME:café]";
        assertThat(TextFile.decode(text.getBytes(Charset.forName("IBM437"))).text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[NAME:Ärger]", "[NAME:groß]", "[NAME:CAFÉ]", "[NAME:AÇÃO:ação]"})
    void lettersThatCp437WouldDrawAsLinesMeanWindows1252(String text) {
        assertThat(TextFile.decode(text.getBytes(Charset.forName("windows-1252")))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void controlBytesShowAsGlyphs() throws IOException {
        assertThat(read("\u0001\t\u000f\u007f\n").text()).isEqualTo("☺\t☼⌂\n");
        assertThat(TextFile.decode("é\u000f".getBytes(UTF_8)).text()).isEqualTo("é☼");
        assertThat(saved(TextFile.of("☼"))).isEqualTo("\u000f");
    }

    @Test
    void aGlyphAndItsByteInOneUtf8FileStayApart() throws IOException {
        byte[] bytes = "☼\u000f".getBytes(UTF_8);
        assertThat(TextFile.decode(bytes).toBytes()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"€", "♪", "😀"})
    void aCharacterThatCp437LacksIsNamedAndNeverSaved(String character) {
        assertThatThrownBy(TextFile.of("a\nb" + character)::toBytes)
                .isInstanceOf(UnsavableCharacterException.class)
                .hasMessageContainingAll("line 2", character, "CP437");
    }

    @Test
    void survivingLinesKeepTheirOwnEnds() throws IOException {
        TextFile file = read("a\r\n\nb\n\r\nc\rd\r\ne");
        assertThat(file.lineEnds()).isEqualTo(LineEnds.MIXED);
        assertThat(saved(file.withText("new\na\n\nB\n\nc\nd\ne!"))).isEqualTo("new\r\na\r\n\nB\n\r\nc\rd\r\ne!");
        assertThat(saved(file.withText("b\n\nc\ne"))).isEqualTo("b\n\r\nc\re");
    }

    @Test
    void anEditCannotFuseALoneCrWithTheNextLineEnd() throws IOException {
        TextFile edited = read("a\rb\nc\n").withText("a\n\nc\n");
        assertThat(TextFile.decode(edited.toBytes()).text()).isEqualTo("a\n\nc\n");
    }

    @Test
    void convertingChangesBytesAndNotText() throws IOException {
        TextFile file = TextFile.decode("\ufeffé\rb".getBytes(UTF_8));
        assertThat(saved(file.withEncoding(Encoding.CP437).withLineEnds(LineEnds.CRLF)))
                .isEqualTo("\u0082\r\nb");
    }

    @Test
    void reopeningInAnEncodingThatDoesNotFitFallsBackToDetection() {
        byte[] bytes = {'a', (byte) 0x82};
        assertThat(TextFile.decode(bytes, Encoding.UTF_8).encoding()).isEqualTo(Encoding.CP437);
        assertThat(TextFile.decode(bytes, Encoding.WINDOWS_1252).text()).isEqualTo("a‚");
    }

    @Test
    void theCorpusSavesBackToTheSameBytesAndVanillaIsCp437() throws IOException {
        for (Path path : Corpus.textFiles("")) {
            byte[] bytes = Files.readAllBytes(path);
            TextFile file = TextFile.decode(bytes);
            assertThat(file.toBytes()).as("%s", path).isEqualTo(bytes);
            if (path.startsWith(Corpus.path("vanilla-52.03")) || path.startsWith(Corpus.path("vanilla-0.47.05"))) {
                assertThat(file.encoding()).as("%s", path).isEqualTo(Encoding.CP437);
            }
        }
    }
}
