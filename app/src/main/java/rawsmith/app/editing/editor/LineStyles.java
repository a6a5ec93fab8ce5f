package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import rawsmith.app.workbench.text.LineStyler;

/** Adds up the overlapping styles of one line into the runs that RichTextFX wants. */
final class LineStyles implements LineStyler.Sink {
    /** Each run is a node on screen, so the tail of an enormous line stays plain. */
    static final int STYLED_COLUMNS = 2000;

    private record Range(int start, int end, String styleClass) {}

    private final int lineStart;
    private final int length;
    private final Set<Range> ranges = new LinkedHashSet<>();

    LineStyles(int lineStart, int length) {
        this.lineStart = lineStart;
        this.length = length;
    }

    @Override
    public void add(int start, int end, String styleClass) {
        int from = Math.max(0, start - lineStart);
        int to = Math.min(Math.min(length, STYLED_COLUMNS), end - lineStart);
        if (from < to) {
            ranges.add(new Range(from, to, styleClass));
        }
    }

    StyleSpans<Collection<String>> toSpans() {
        BitSet edges = new BitSet();
        for (Range range : ranges) {
            edges.set(range.start());
            edges.set(range.end());
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int at = 0; at < length; ) {
            int edge = edges.nextSetBit(at + 1);
            int next = edge < 0 ? length : edge;
            spans.add(classesAt(at), next - at);
            at = next;
        }
        return spans.create();
    }

    private List<String> classesAt(int column) {
        List<String> classes = new ArrayList<>(2);
        for (Range range : ranges) {
            if (range.start() <= column && column < range.end() && !classes.contains(range.styleClass())) {
                classes.add(range.styleClass());
            }
        }
        return classes;
    }
}
