package rawsmith.app.workbench.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.TwoDimensional;
import rawsmith.parser.syntax.Span;

/**
 * A text area that can hide any number of lines. RichTextFX builds a node for each hidden paragraph, so all the lines of
 * a fold become one paragraph here, with {@code \r} for their line ends.
 *
 * <p>Offsets are therefore always the document's, but a paragraph's index, its <em>row</em>, is not its line:
 * {@link #lineOf} and {@link #rowOf} convert. Both count from 0. An edit opens the folds that it touches.
 */
public final class FoldingArea extends CodeArea {
    private static final char HIDDEN_LINE_END = '\r';
    private static final List<String> PLAIN = List.of();
    private static final List<String> HIDDEN = List.of("collapse");

    /** For the row of each fold, how many line ends it holds. */
    private final NavigableMap<Integer, Integer> folds = new TreeMap<>();

    private final List<Runnable> foldListeners = new ArrayList<>();
    private final ObservableList<Node> rowNodes;

    public FoldingArea(EditableStyledDocument<Collection<String>, String, Collection<String>> content) {
        super(content);
        Parent flow = (Parent) lookup(".virtual-flow");
        rowNodes = ((Parent) flow.getChildrenUnmodifiable().get(0)).getChildrenUnmodifiable();
    }

    /** The regions of the rows in sight. A row gets a new one whenever its text or style changes. */
    public ObservableList<Node> rowNodes() {
        return rowNodes;
    }

    /**
     * The flow measures anew every row that it finds in need of a layout, at a cost that grows with the square of their
     * number. Most have kept their size, as when they scroll sideways, so those are laid out before it looks.
     */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (isWrapText()) {
            return;
        }
        for (Node node : rowNodes) {
            Region row = (Region) node;
            if (row.isNeedsLayout()
                    && row.prefHeight(row.getWidth()) == row.getHeight()
                    && row.minWidth(-1) <= row.getWidth()) {
                row.layout();
                // Moving its gutter has asked for another.
                row.layout();
            }
        }
    }

    /** Text from the area, as the document has it. */
    public static String withLineEnds(String text) {
        return text.replace(HIDDEN_LINE_END, '\n');
    }

    /** Runs the listener after lines were folded or unfolded, which drops their styles and moves the rows below. */
    public void onFoldsChanged(Runnable listener) {
        foldListeners.add(listener);
    }

    public int rowAt(int offset) {
        return offsetToPosition(Math.min(offset, getLength()), TwoDimensional.Bias.Forward)
                .getMajor();
    }

    /** The first line in a row. */
    public int lineOf(int row) {
        int line = row;
        for (int lineEnds : folds.headMap(row).values()) {
            line += lineEnds;
        }
        return line;
    }

    /** The row that shows a line, or hides it. */
    public int rowOf(int line) {
        int row = line;
        for (Map.Entry<Integer, Integer> fold : folds.entrySet()) {
            if (fold.getKey() >= row) {
                break;
            }
            row = Math.max(fold.getKey(), row - fold.getValue());
        }
        return row;
    }

    public int lineCount() {
        return lineOf(getParagraphs().size());
    }

    public boolean isHidden(int row) {
        return folds.containsKey(row);
    }

    /** For each span, hides the lines after its first. They are in order. A caret there moves up to that first line. */
    public void fold(List<Span> spans) {
        if (spans.isEmpty()) {
            return;
        }
        int first = rowAt(spans.get(0).start());
        int last = rowAt(spans.get(spans.size() - 1).end());
        List<Span> hidden = new ArrayList<>();
        for (Span span : spans) {
            int head = rowAt(span.start());
            int tail = rowAt(span.end());
            // A span that starts on the last line of the one before it has lost its first line.
            boolean headShows = !isHidden(head)
                    && (hidden.isEmpty() || hidden.get(hidden.size() - 1).end() < span.start());
            if (head < tail && headShows) {
                hidden.add(new Span(endOf(head) + 1, endOf(tail)));
            }
        }
        if (!hidden.isEmpty()) {
            rebuild(first, last, hidden);
        }
        int row = getCurrentParagraph();
        if (isHidden(row)) {
            moveTo(row - 1, 0);
        }
    }

    /** Shows all hidden lines that the span touches. */
    public void unfold(Span span) {
        if (!folds.isEmpty()) {
            NavigableMap<Integer, Integer> touched = folds.subMap(rowAt(span.start()), true, rowAt(span.end()), true);
            if (!touched.isEmpty()) {
                rebuild(touched.firstKey() - 1, touched.lastKey(), List.of());
            }
        }
    }

    @Override
    public void replace(int start, int end, StyledDocument<Collection<String>, String, Collection<String>> text) {
        // Copied or dragged text may hold a fold, and text that is typed against one takes its style.
        boolean plain = text.getParagraphs().stream()
                .noneMatch(paragraph -> paragraph.getParagraphStyle().containsAll(HIDDEN)
                        || paragraph.getText().indexOf(HIDDEN_LINE_END) >= 0);
        StyledDocument<Collection<String>, String, Collection<String>> inserted = plain
                ? text
                : ReadOnlyStyledDocument.fromString(withLineEnds(text.getText()), PLAIN, PLAIN, getSegOps());
        if (!folds.isEmpty()) {
            int newRows = inserted.getParagraphs().size() - 1;
            // A new line must not come between a fold and the line that it lies under.
            boolean splitsLine = newRows > 0 && end > getAbsolutePosition(rowAt(end), 0);
            unfold(new Span(start, splitsLine ? endOf(rowAt(end)) + 1 : end));
            shiftFoldsBelow(rowAt(end), newRows - (rowAt(end) - rowAt(start)));
        }
        super.replace(start, end, inserted);
    }

    @Override
    public String getSelectedText() {
        return withLineEnds(super.getSelectedText());
    }

    private int endOf(int row) {
        return getAbsolutePosition(row, getParagraphLength(row));
    }

    /** Makes the rows after {@code head}, up to {@code last}, anew with just these spans hidden. */
    private void rebuild(int head, int last, List<Span> hidden) {
        int from = endOf(head);
        String text = withLineEnds(getText(from, endOf(last)));
        var rows =
                new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(getSegOps(), PLAIN);
        Map<Integer, Integer> made = new TreeMap<>();
        int row = head - 1;
        int next = 0;
        for (int start = 0; start <= text.length(); ) {
            boolean hides = next < hidden.size() && hidden.get(next).start() == from + start;
            int end = hides ? hidden.get(next++).end() - from : text.indexOf('\n', start);
            String lines = text.substring(start, end < 0 ? text.length() : end);
            rows.addParagraph(lines.replace('\n', HIDDEN_LINE_END), PLAIN, hides ? HIDDEN : PLAIN);
            row++;
            if (hides) {
                made.put(row, (int) lines.chars().filter(each -> each == '\n').count());
            }
            start += lines.length() + 1;
        }
        folds.subMap(head, false, last, true).clear();
        shiftFoldsBelow(last, row - last);
        folds.putAll(made);
        int anchor = getAnchor();
        int caret = getCaretPosition();
        getContent().replace(from, from + text.length(), rows.build());
        selectRange(anchor, caret);
        foldListeners.forEach(Runnable::run);
    }

    private void shiftFoldsBelow(int row, int by) {
        if (by != 0) {
            Map<Integer, Integer> below = new TreeMap<>(folds.tailMap(row, false));
            folds.tailMap(row, false).clear();
            below.forEach((each, lineEnds) -> folds.put(each + by, lineEnds));
        }
    }
}
