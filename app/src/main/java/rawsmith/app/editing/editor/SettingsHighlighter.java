package rawsmith.app.editing.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.app.workbench.text.LineStyler;

/** Colours rawsmith.toml, whose brackets hold no tokens. */
public final class SettingsHighlighter implements LineStyler {
    private static final Pattern PIECE =
            Pattern.compile("(?<remark>#.*)|(?<text>\"[^\"]*\"?|'[^']*'?)|(?<number>[0-9]+)|[\\w-]+");

    @Override
    public void style(int line, int start, String text, Sink sink) {
        for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
            sink.add(start + piece.start(), start + piece.end(), styleClass(piece));
        }
    }

    private static String styleClass(Matcher piece) {
        if (piece.group("remark") != null) {
            return "raw-comment";
        } else if (piece.group("text") != null) {
            return "raw-text";
        }
        return piece.group("number") != null ? "raw-number" : "raw-token";
    }
}
