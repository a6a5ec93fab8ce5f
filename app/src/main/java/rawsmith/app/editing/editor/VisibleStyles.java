package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.stage.Window;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.TextChange;

/** Styles the lines in sight and a margin around them, so the cost of a key does not grow with the file. */
final class VisibleStyles {
    private static final int MARGIN = 40;

    private final FoldingArea area;
    private final Notices notices;
    private final List<LineStyler> stylers = new ArrayList<>();
    private final Set<Integer> edited = new HashSet<>();
    private int styledFrom;
    private int styledTo;
    private boolean scheduled;
    private boolean disposed;

    VisibleStyles(FoldingArea area, Notices notices) {
        this.area = area;
        this.notices = notices;
        area.getVisibleParagraphs().addListener((InvalidationListener) paragraphs -> schedule());
        area.sceneProperty().subscribe(this::schedule);
    }

    void add(LineStyler styler) {
        stylers.add(styler);
        invalidate();
    }

    void invalidate() {
        styledTo = styledFrom;
        schedule();
    }

    /** Styles the lines around one that is about to come into sight, so that their rows are built once and not twice. */
    void prepareFor(int row) {
        if (row < styledFrom || row >= styledTo) {
            int reach = Math.max(MARGIN, area.getVisibleParagraphs().size());
            style(Math.max(0, row - reach), Math.min(area.getParagraphs().size(), row + reach));
        }
    }

    void changed(TextChange change) {
        if (change.touchesLineEnd()) {
            invalidate();
        } else {
            edited.add(area.rowAt(change.offset()));
            schedule();
        }
    }

    void dispose() {
        disposed = true;
    }

    /** Styles cannot be set while the area is changing or being laid out, which is when the need arises. */
    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        scheduled = false;
        Window window = area.getScene() == null ? null : area.getScene().getWindow();
        // A window that has closed has lost its styles, and new rows in it would only fill the log.
        if (disposed || window == null || !window.isShowing()) {
            return;
        }
        int lines = area.getParagraphs().size();
        for (int line : edited) {
            if (line >= styledFrom && line < Math.min(styledTo, lines)) {
                style(line, line + 1);
            }
        }
        edited.clear();
        // A wish to follow the caret is met first: it would lose its place among rows that styling has made anew.
        // After a key this also does the layout in the time that would go on waiting for the next frame.
        area.layout();
        boolean laidOut = !area.getVisibleParagraphs().isEmpty();
        int first = laidOut ? Math.max(0, area.firstVisibleParToAllParIndex()) : 0;
        int last = laidOut ? Math.max(first, area.lastVisibleParToAllParIndex()) : 0;
        if (Math.max(0, first - MARGIN / 2) < styledFrom || Math.min(lines, last + MARGIN / 2) > styledTo) {
            styledFrom = Math.max(0, first - MARGIN);
            styledTo = Math.min(lines, last + MARGIN);
            style(styledFrom, styledTo);
        }
    }

    /** Neighbouring lines that differ are set together, since each call makes the area do much work. */
    private void style(int from, int to) {
        StyleSpansBuilder<Collection<String>> run = null;
        int runStart = 0;
        int start = area.getAbsolutePosition(from, 0);
        for (int line = from; line < to; line++) {
            String text = area.getText(line);
            StyleSpans<Collection<String>> wanted =
                    text.isEmpty() || area.isHidden(line) ? null : spans(area.lineOf(line), start, text);
            if (wanted != null && !wanted.equals(area.getStyleSpans(line))) {
                if (run == null) {
                    run = new StyleSpansBuilder<>();
                    runStart = start;
                } else {
                    run.add(List.of(), 1);
                }
                for (StyleSpan<Collection<String>> span : wanted) {
                    run.add(span);
                }
            } else if (run != null) {
                area.setStyleSpans(runStart, run.create());
                run = null;
            }
            start += text.length() + 1;
        }
        if (run != null) {
            area.setStyleSpans(runStart, run.create());
        }
    }

    private StyleSpans<Collection<String>> spans(int line, int start, String text) {
        LineStyles styles = new LineStyles(start, text.length());
        for (Iterator<LineStyler> each = stylers.iterator(); each.hasNext(); ) {
            try {
                each.next().style(line, start, text, styles);
            } catch (RuntimeException failure) {
                each.remove();
                notices.bug("Colouring the text", failure);
            }
        }
        return styles.toSpans();
    }
}
