package rawsmith.parser.source.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextFilePropertiesTest {
    /** Marks, line ends and sequences that are valid in one encoding and not in another. */
    @Provide
    Arbitrary<byte[]> awkward() {
        return Arbitraries.of(
                        "efbbbf",
                        "fffe",
                        "feff",
                        "0d",
                        "0a",
                        "0d0a",
                        "00",
                        "61",
                        "6100",
                        "0061",
                        "0d00",
                        "0a00",
                        "c3a9",
                        "e298bc",
                        "0f",
                        "07",
                        "95",
                        "92",
                        "e9",
                        "81",
                        "eda080",
                        "00d8",
                        "3dd800de",
                        "f09f9880",
                        "1a",
                        "e28692",
                        "7f")
                .list()
                .ofMaxSize(8)
                .map(parts -> HexFormat.of().parseHex(String.join("", parts)));
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.strings().withChars("ab\n\r").ofMaxLength(30);
    }

    @Property(seed = "8")
    void anyBytesRoundTrip(@ForAll byte[] bytes) throws IOException {
        assertThat(TextFile.decode(bytes).toBytes()).isEqualTo(bytes);
    }

    @Property(seed = "8", tries = 5000)
    void awkwardBytesRoundTripInAnyEncoding(@ForAll("awkward") byte[] bytes, @ForAll Encoding encoding)
            throws IOException {
        TextFile file = TextFile.decode(bytes, encoding);
        assertThat(file.toBytes()).isEqualTo(bytes);
        assertThat(file.text()).doesNotContain("\r");
    }

    @Property(seed = "8", tries = 3000)
    void editedTextReadsBackAsItWasWritten(@ForAll("lines") String before, @ForAll("lines") String after)
            throws IOException {
        TextFile edited = TextFile.decode(Encoding.CP437.encode(before)).withText(after);
        assertThat(TextFile.decode(edited.toBytes()).text()).isEqualTo(LineEnds.normalise(after));
    }
}
