package rawsmith.app.cli.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.source.text.TextFile;

/**
 * One version of a file that the editor has open.
 *
 * @param uri as the editor spells it
 * @param text with {@code \n} line ends, and glyphs for control characters; neither moves a line or a column
 */
record EditorText(String uri, int version, String text) {
    static EditorText of(String uri, int version, String sent) {
        return new EditorText(uri, version, fromEditor(sent));
    }

    EditorText changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String result = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            int start = range == null ? 0 : offset(result, range.getStart());
            int end = range == null ? result.length() : Math.max(start, offset(result, range.getEnd()));
            result = result.substring(0, start) + fromEditor(change.getText()) + result.substring(end);
        }
        return new EditorText(uri, newVersion, result);
    }

    /** A position past the end of its line, or of the text, means that end. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return text.length();
            }
        }
        int end = text.indexOf('\n', start);
        return start + Math.min(Math.max(0, position.getCharacter()), (end < 0 ? text.length() : end) - start);
    }

    /** Other editors read bytes 1 to 31 of CP437 as control characters, where the game and Rawsmith see glyphs. */
    static String fromEditor(String sent) {
        char[] characters = TextFile.of(sent).text().toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (isControl(characters[i])) {
                characters[i] = Cp437.glyph(characters[i]);
            }
        }
        return new String(characters);
    }

    /** The way back, for text that the editor is to insert: it could not save those glyphs as CP437. */
    static String toEditor(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int code = Cp437.code(characters[i]);
            if (isControl(code)) {
                characters[i] = (char) code;
            }
        }
        return new String(characters);
    }

    private static boolean isControl(int code) {
        return code == 127 || (code > 0 && code < ' ' && code != '\t' && code != '\n' && code != '\r');
    }
}
