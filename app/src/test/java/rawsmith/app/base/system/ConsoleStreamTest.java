package rawsmith.app.base.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleStreamTest {
    private static final String TEXT = "tile '☺' of élan 🐉\n";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 100})
    void aConsoleShowsTheCharactersHoweverTheBytesAreCut(int piece) throws IOException {
        StringBuilder screen = new StringBuilder();
        OutputStream inCodePage437 = new OutputStream() {
            @Override
            public void write(int value) {
                screen.append(new String(new byte[] {(byte) value}, Charset.forName("IBM437")));
            }
        };

        print(inCodePage437, piece, text -> {
            screen.append(text);
            return true;
        });

        assertThat(screen).hasToString(TEXT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 100})
    void aFileOrPipeGetsUtf8(int piece) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        print(file, piece, text -> false);
        assertThat(file.toString(UTF_8)).isEqualTo(TEXT);
    }

    @Test
    void nothingIsLostIfWindowsCannotBeCalled() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        print(bytes, 100, text -> {
            throw new UnsatisfiedLinkError("jnidispatch");
        });
        assertThat(bytes.toString(UTF_8)).isEqualTo(TEXT);
    }

    private static void print(OutputStream bytes, int piece, Predicate<String> console) throws IOException {
        OutputStream stream = new ConsoleStream(bytes, console);
        byte[] data = TEXT.getBytes(UTF_8);
        for (int at = 0; at < data.length; at += piece) {
            stream.write(data, at, Math.min(piece, data.length - at));
        }
    }
}
