package rawsmith.app.cli.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the input into the bodies of messages. LSP4J's own reader loses every later message once one has a wrong
 * length; this one looks for the next header wherever it stands.
 */
final class MessageFrames {
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*(\\d{1,9})\\s*$");
    private static final int LONGEST_LINE = 4096;
    private static final int LONGEST_BODY = 256 * 1024 * 1024;

    private final InputStream in;

    MessageFrames(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Null at the end of the input. */
    @Nullable
    String next() throws IOException {
        int length = -1;
        for (String line = line(); line != null; line = line()) {
            Matcher header = LENGTH.matcher(line);
            if (header.find()) {
                length = Integer.parseInt(header.group(1));
            } else if (line.isBlank() && length >= 0 && length <= LONGEST_BODY) {
                byte[] body = in.readNBytes(length);
                return body.length < length ? null : new String(body, StandardCharsets.UTF_8);
            }
        }
        return null;
    }

    /** Of a long line, which is the rest of a broken message, only the end is kept. */
    private @Nullable String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return null;
            } else if (line.length() == LONGEST_LINE) {
                line.delete(0, LONGEST_LINE / 2);
            }
            line.append((char) next);
        }
        return line.toString();
    }
}
