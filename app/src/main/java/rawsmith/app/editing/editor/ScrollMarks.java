package rawsmith.app.editing.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Group;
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

    /** Marks are used again, since most stay where they are from one check to the next. */
    private final Map<ScrollMark, Group> groups = new EnumMap<>(ScrollMark.class);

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
        marked.forEach((kind, places) -> {
            List<Node> marks = groups.computeIfAbsent(kind, this::addGroup).getChildren();
            int used = 0;
            // Marks that would cover each other are left out, so there are few however many places there are.
            for (int next = 0; next < places.size() && getHeight() > 0; ) {
                Span place = places.get(next);
                int row = area.rowAt(place.start());
                if (used == marks.size()) {
                    marks.add(mark(kind));
                }
                put(marks.get(used++), place, (row + 0.5) * rowHeight);
                int clearRow = row + (int) Math.ceil(MARK_HEIGHT / rowHeight);
                if (clearRow >= rows) {
                    break;
                }
                int clear = area.getAbsolutePosition(clearRow, 0);
                next = Lists.firstWhere(places, each -> each.start() >= clear);
            }
            if (used < marks.size()) {
                marks.subList(used, marks.size()).clear();
            }
        });
    }

    /** The marks of a later kind lie on top. */
    private Group addGroup(ScrollMark kind) {
        Group group = new Group();
        group.setManaged(false);
        group.setAutoSizeChildren(false);
        long beneath = groups.keySet().stream()
                .filter(other -> other.compareTo(kind) < 0)
                .count();
        getChildren().add((int) beneath, group);
        return group;
    }

    private double lineHeight() {
        Node row = area.lookup(".gutter");
        return row == null || row.getLayoutBounds().getHeight() == 0
                ? Double.MAX_VALUE
                : row.getLayoutBounds().getHeight();
    }

    /** Problems take the right half, so that they and matches never hide each other. */
    private static Node mark(ScrollMark kind) {
        Region mark = new Region();
        mark.getStyleClass().addAll("scroll-mark", kind.styleClass());
        mark.setManaged(false);
        mark.resizeRelocate(kind.isProblem() ? WIDTH / 2 : 0, 0, WIDTH / 2, MARK_HEIGHT);
        return mark;
    }

    private void put(Node mark, Span place, double middle) {
        mark.setLayoutY(Math.max(0, Math.min(getHeight() - MARK_HEIGHT, Math.rint(middle - MARK_HEIGHT / 2))));
        mark.setOnMousePressed(event -> reveal.accept(place));
    }
}
