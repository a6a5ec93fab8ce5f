package rawsmith.app.editing.editor;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.util.Subscription;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import rawsmith.app.editing.document.OpenDocument;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.TextChange;

/** Keeps an area and its document in step by passing on each change. Neither ever copies the other's whole text. */
final class DocumentLink {
    private static final List<String> PLAIN = List.of();

    private final OpenDocument document;
    private final FoldingArea area;
    private boolean following;

    private DocumentLink(OpenDocument document, FoldingArea area) {
        this.document = document;
        this.area = area;
    }

    /** A text as the area holds it, which is slow to make for a long file. Any thread may make it. */
    record Content(String text, ReadOnlyStyledDocument<Collection<String>, String, Collection<String>> rows) {
        // Not by ReadOnlyStyledDocument.fromString, which spends most of its time in a regular expression.
        static Content of(String text) {
            var rows = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                    SegmentOps.styledTextOps(), PLAIN);
            // Lines of one length share their style, which leaves the collector much less to copy.
            Map<Integer, StyleSpans<Collection<String>>> styles = new HashMap<>();
            for (String line : text.split("\n", -1)) {
                rows.addParagraph(
                        line, styles.computeIfAbsent(line.length(), length -> StyleSpans.singleton(PLAIN, length)));
            }
            return new Content(text, rows.build());
        }
    }

    /** The text goes in before there is an area to react to it, which is much quicker for a long file. */
    static FoldingArea areaWith(Content content) {
        SimpleEditableStyledDocument<Collection<String>, Collection<String>> rows =
                new SimpleEditableStyledDocument<>(PLAIN, PLAIN);
        rows.replace(0, 0, content.rows());
        return new FoldingArea(rows);
    }

    static Subscription connect(OpenDocument document, FoldingArea area) {
        // The document has the history, which can span files. Its keys must get past the area to the menu.
        area.setUndoManager(org.fxmisc.richtext.util.UndoUtils.noOpUndoManager());
        Nodes.addInputMap(
                area,
                InputMap.ignore(EventPattern.anyOf(
                        EventPattern.keyPressed(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY),
                        EventPattern.keyPressed(KeyCode.Y, KeyCombination.SHORTCUT_DOWN))));

        DocumentLink link = new DocumentLink(document, area);
        document.showIn(link::follow);
        var typing = area.multiPlainChanges().subscribe(link::typed);
        return () -> {
            typing.unsubscribe();
            document.showIn(null);
        };
    }

    private void typed(List<PlainTextChange> changes) {
        if (following) {
            return;
        }
        // Folding changes only how the area holds line ends.
        List<TextChange> real = changes.stream()
                .map(change -> new TextChange(
                        change.getPosition(),
                        FoldingArea.withLineEnds(change.getRemoved()),
                        FoldingArea.withLineEnds(change.getInserted())))
                .filter(change -> !change.removed().equals(change.inserted()))
                .toList();
        if (!real.isEmpty()) {
            document.typed(real);
        }
    }

    private void follow(TextChange change, boolean fromHistory) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        int line = area.lineOf(area.getCurrentParagraph());
        int column = area.getCaretColumn();
        double scrolled = area.getEstimatedScrollY();
        following = true;
        try {
            area.replace(change.offset(), change.removedEnd(), change.inserted(), List.<String>of());
        } finally {
            following = false;
        }
        boolean block = change.removed().indexOf('\n') >= 0 && change.inserted().indexOf('\n') >= 0;
        if (block && caret > change.offset() && caret < change.removedEnd()) {
            // Lines were swapped wholesale, as by a reload: the same line and column are the best guess.
            int kept = Math.min(area.rowOf(line), area.getParagraphs().size() - 1);
            area.moveTo(kept, Math.min(column, area.getParagraphLength(kept)));
            area.scrollYToPixel(scrolled);
        } else if (fromHistory) {
            area.moveTo(change.insertedEnd());
            area.requestFollowCaret();
        } else {
            area.selectRange(change.shift(anchor), change.shift(caret));
        }
    }
}
