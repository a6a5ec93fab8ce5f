package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.parser.syntax.Span;

/** The strip beside the scroll bar, which stands for the whole file. A click on a mark goes there. */
final class ScrollMarks extends Pane {
    static final double WIDTH = 12;

    private static final double MARK_HEIGHT = 3;

    private final FoldingArea area;
    private final Consumer<Span> reveal;
    private final Map<ScrollMark, List<Span>> marked = new EnumMap<>(ScrollMark.class);
    private boolean scheduled;

    ScrollMarks(FoldingArea area, Consumer<Span> reveal) {
        this.area = area;
        this.reveal = reveal;
        getStyleClass().add("scroll-marks");
        setManaged(false);
        heightProperty().subscribe(this::schedule);
        sceneProperty().subscribe(this::schedule);
        area.onFoldsChanged(this::schedule);
    }

    void set(ScrollMark kind, List<Span> places) {
        List<Span> before = marked.put(kind, places);
        if (!places.isEmpty() || (before != null && !before.isEmpty())) {
            schedule();
        }
    }

    /** The height of a line is known only after the layout. */
    private void schedule() {
        if (!scheduled && getScene() != null) {
            scheduled = true;
            Frames.afterNext(getScene(), this::draw);
        }
    }

    private void draw() {
        scheduled = false;
        int rows = area.getParagraphs().size();
        // In a text that does not fill the editor, a mark stands level with its line.
        double rowHeight = Math.min(getHeight() / rows, lineHeight());
        List<Node> marks = new ArrayList<>();
        marked.forEach((kind, places) -> {
            // Marks that would cover each other are left out, so there are few however many places there are.
            for (int next = 0; next < places.size() && getHeight() > 0; ) {
                int row = area.rowAt(places.get(next).start());
                marks.add(mark(kind, places.get(next), (row + 0.5) * rowHeight));
                int clearRow = row + (int) Math.ceil(MARK_HEIGHT / rowHeight);
                if (clearRow >= rows) {
                    break;
                }
                int clear = area.getAbsolutePosition(clearRow, 0);
                next = Lists.firstWhere(places, place -> place.start() >= clear);
            }
        });
        getChildren().setAll(marks);
    }

    private double lineHeight() {
        Node row = area.lookup(".gutter");
        return row == null || row.getLayoutBounds().getHeight() == 0
                ? Double.MAX_VALUE
                : row.getLayoutBounds().getHeight();
    }

    /** Problems take the right half, so that they and matches never hide each other. */
    private Node mark(ScrollMark kind, Span place, double middle) {
        Region mark = new Region();
        mark.getStyleClass().addAll("scroll-mark", kind.styleClass());
        mark.setManaged(false);
        double top = Math.max(0, Math.min(getHeight() - MARK_HEIGHT, Math.rint(middle - MARK_HEIGHT / 2)));
        mark.resizeRelocate(kind.isProblem() ? WIDTH / 2 : 0, top, WIDTH / 2, MARK_HEIGHT);
        mark.setOnMousePressed(event -> reveal.accept(place));
        return mark;
    }
}
