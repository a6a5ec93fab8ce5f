package rawsmith.app.cli.lsp;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** Notices that the editor has read a file in the wrong encoding, after which a save may destroy its accents. */
final class MisreadEncoding {
    static final String CODE = "opened-in-wrong-encoding";

    private static final char LOST = '\ufffd';
    private static final List<Charset> WRONG_GUESSES =
            List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, Charset.forName("windows-1252"));

    private MisreadEncoding() {}

    /** A warning at the first character that is shown wrongly, or null if all is well. */
    static @Nullable Diagnostic find(TextFile onDisk, SyntaxTree shown) {
        boolean codePage = onDisk.encoding() == Encoding.CP437 || onDisk.encoding() == Encoding.WINDOWS_1252;
        if (!codePage || onDisk.isPlain() || onDisk.text().equals(shown.text())) {
            return null;
        }
        int lost = shown.text().indexOf(LOST);
        int offset =
                lost >= 0 || onDisk.encoding() != Encoding.CP437 ? lost : firstMisread(onDisk.text(), shown.text());
        if (offset < 0) {
            return null;
        }
        String encoding = onDisk.encoding().label();
        String message = Folders.name(shown.file()) + " is in " + encoding
                + (lost >= 0
                        ? ", but the editor opened it as UTF-8. Saving it now would destroy its accented letters."
                        : ", but the editor opened it in another encoding, so accented letters are shown and saved wrongly.")
                + " Do not save. Reopen the file with the encoding " + encoding + ".";
        return new Diagnostic(
                FileView.range(shown, new Span(offset, offset + 1)),
                message,
                DiagnosticSeverity.Warning,
                Diagnostics.SOURCE,
                CODE);
    }

    /** Looks for a line of the file that the editor shows as another encoding would read it. */
    private static int firstMisread(String stored, String shown) {
        Set<String> shownLines = linesBeyondAscii(shown);
        for (String line : linesBeyondAscii(stored)) {
            if (shownLines.contains(line)) {
                continue;
            }
            byte[] bytes = new byte[line.length()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) Cp437.code(line.charAt(i));
            }
            for (Charset guess : WRONG_GUESSES) {
                String misread = EditorText.fromEditor(new String(bytes, guess));
                if (shownLines.contains(misread)) {
                    return shown.indexOf(misread) + firstBeyondAscii(misread);
                }
            }
        }
        return -1;
    }

    private static Set<String> linesBeyondAscii(String text) {
        return text.lines()
                .filter(line -> firstBeyondAscii(line) >= 0)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static int firstBeyondAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return i;
            }
        }
        return -1;
    }
}
