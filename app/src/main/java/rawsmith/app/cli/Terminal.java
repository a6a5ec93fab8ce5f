package rawsmith.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import rawsmith.app.base.system.ConsoleStream;

/** Standard output and error: UTF-8 in any locale, and closed to control codes that come from a mod. */
public final class Terminal {
    private final OutputStream outBytes;
    private final Writer out;
    private final PrintStream err;
    private final OutputKind kind;

    public Terminal(OutputStream out, OutputStream err) {
        this(out, err, OutputKind.PIPE);
    }

    Terminal(OutputStream out, OutputStream err, OutputKind kind) {
        this.kind = kind;
        this.outBytes = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.err = new PrintStream(err, true, UTF_8);
    }

    public static Terminal standard() {
        return new Terminal(ConsoleStream.standardOutput(), ConsoleStream.standardError(), OutputKind.ofThisProcess());
    }

    /** Prints exactly one line on standard output, whatever the text holds. */
    void line(String text) throws IOException {
        out.write(ControlCodes.escape(text));
        out.write('\n');
    }

    /** Prints one line, in colour if that is wanted. */
    void line(TextStyle.Piece... pieces) throws IOException {
        for (TextStyle.Piece piece : pieces) {
            String text = ControlCodes.escape(piece.text());
            out.write(kind == OutputKind.COLOR_SCREEN ? piece.style().paint(text) : text);
        }
        out.write('\n');
    }

    /** Passes bytes on as they are. That is for a file or another program, never for a {@linkplain #isScreen screen}. */
    void bytes(byte[] bytes) throws IOException {
        out.flush();
        outBytes.write(bytes);
    }

    /** Whether a person reads the output as it comes. */
    boolean isScreen() {
        return kind != OutputKind.PIPE;
    }

    /** Prints text of several lines, such as help or JSON, on standard output. */
    void lines(String text) throws IOException {
        for (String line : text.lines().toList()) {
            line(line);
        }
    }

    /** Prints exactly one line on standard error, after the program's name. */
    public void complain(String message) {
        err.print(complaint(message));
    }

    static String complaint(String message) {
        return "rawsmith: " + ControlCodes.escape(message) + '\n';
    }

    /** Prints a stack trace on standard error, for a bug report. */
    void trace(Throwable failure) {
        failure.printStackTrace(err);
    }

    void flush() throws IOException {
        out.flush();
    }
}
