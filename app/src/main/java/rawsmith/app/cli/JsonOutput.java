package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Passes JSON to the terminal line by line, so that a long report is never held in memory. */
final class JsonOutput extends Writer {
    private final Terminal terminal;
    private final StringBuilder line = new StringBuilder();

    private JsonOutput(Terminal terminal) {
        this.terminal = terminal;
    }

    /** An indenting generator. Closing it ends the last line and leaves the terminal open. */
    static JsonGenerator open(Terminal terminal) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new JsonFactory()
                .createGenerator(new JsonOutput(terminal))
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    static void writeStrings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeArrayFieldStart(field);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == '\n') {
                endLine();
            } else {
                line.append(text[i]);
            }
        }
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        endLine();
    }

    private void endLine() throws IOException {
        terminal.line(line.toString());
        line.setLength(0);
    }
}
