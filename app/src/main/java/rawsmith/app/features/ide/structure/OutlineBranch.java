package rawsmith.app.features.ide.structure;

import java.util.List;
import javafx.scene.control.TreeItem;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.syntax.Span;

/** A row of the Outline. Its children are made when it first opens, since a file may have thousands of layers. */
final class OutlineBranch extends TreeItem<Outline> {
    /** The value is replaced only when it reads differently, so the newest place is kept apart from it. */
    private Outline part;

    private boolean filled;

    /** Whether it was the caret that opened it, and so closes it on leaving. */
    private boolean openForCaret;

    private boolean holdsCaret;

    private OutlineBranch(Outline part) {
        super(part);
        this.part = part;
        expandedProperty().subscribe((before, open) -> {
            openForCaret = false;
            fill();
        });
    }

    static OutlineBranch rootOf(List<Outline> objects) {
        OutlineBranch root = new OutlineBranch(holding(objects));
        root.setExpanded(true);
        if (objects.size() == 1) {
            root.getChildren().get(0).setExpanded(true);
        }
        return root;
    }

    private static Outline holding(List<Outline> objects) {
        return new Outline("", "", "", Span.at(0), Span.at(0), objects);
    }

    Outline part() {
        return part;
    }

    @Override
    public boolean isLeaf() {
        return part.children().isEmpty();
    }

    private void fill() {
        if (!filled) {
            filled = true;
            getChildren()
                    .setAll(part.children().stream().map(OutlineBranch::new).toList());
        }
    }

    /** For the root: takes the objects of a newer text, and keeps open what is open. */
    void follow(List<Outline> objects) {
        become(holding(objects));
    }

    /** An edit changes one stretch of rows, so those before and after it are kept. */
    private void become(Outline newer) {
        List<Outline> old = part.children();
        List<Outline> now = newer.children();
        part = newer;
        if (!readsAs(getValue(), newer)
                || !getValue().detail().equals(newer.detail())
                || old.isEmpty() != now.isEmpty()) {
            setValue(newer);
        }
        if (!filled) {
            return;
        }
        int both = Math.min(old.size(), now.size());
        int start = 0;
        while (start < both && (old.size() == now.size() || readsAs(old.get(start), now.get(start)))) {
            child(start).become(now.get(start));
            start++;
        }
        int end = 0;
        while (start + end < both && readsAs(old.get(old.size() - 1 - end), now.get(now.size() - 1 - end))) {
            child(old.size() - 1 - end).become(now.get(now.size() - 1 - end));
            end++;
        }
        if (old.size() != now.size()) {
            getChildren().remove(start, old.size() - end);
            getChildren()
                    .addAll(
                            start,
                            now.subList(start, now.size() - end).stream()
                                    .map(OutlineBranch::new)
                                    .toList());
        }
    }

    private static boolean readsAs(Outline one, Outline other) {
        return one.name().equals(other.name()) && one.kind().equals(other.kind());
    }

    /** Opens the way to the innermost row that is on the caret's line, and gives that row. */
    OutlineBranch openTo(Span line, int offset) {
        OutlineBranch around = null;
        for (int i = 0; i < getChildren().size(); i++) {
            Span span = child(i).part.span();
            if (span.start() <= line.end()
                    && line.start() <= span.end()
                    && (around == null || span.start() <= offset)) {
                around = child(i);
            }
        }
        for (int i = 0; i < getChildren().size(); i++) {
            if (child(i).holdsCaret && !child(i).equals(around)) {
                child(i).leave();
            }
        }
        if (around == null) {
            return this;
        }
        // What the user has closed stays closed while the caret stays in it.
        if (!around.holdsCaret && !around.isExpanded() && !around.isLeaf()) {
            around.setExpanded(true);
            around.openForCaret = true;
        }
        around.holdsCaret = true;
        return around.isExpanded() ? around.openTo(line, offset) : around;
    }

    private void leave() {
        holdsCaret = false;
        for (int i = 0; i < getChildren().size(); i++) {
            child(i).leave();
        }
        if (openForCaret) {
            setExpanded(false);
        }
    }

    private OutlineBranch child(int index) {
        return (OutlineBranch) getChildren().get(index);
    }
}
