package rawsmith.app.features.ide.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.syntax.Span;

/** Lists the objects of the active file, and the sections of the one that holds the caret. */
public final class OutlinePane {
    private record Row(Outline part, int depth) {}

    private final Workbench workbench;
    private final Outlines outlines;
    private final ListView<Row> list = Rows.list("outline-list", "Outline", OutlinePane::row);
    private List<Row> rows = List.of();

    private OutlinePane(Workbench workbench, Outlines outlines) {
        this.workbench = workbench;
        this.outlines = outlines;
    }

    public static void install(Workbench workbench, Outlines outlines) {
        BooleanProperty showing = new SimpleBooleanProperty();
        PaneHandle pane = workbench
                .panes()
                .add(PaneArea.LEFT, "outline", "Outline", () -> new OutlinePane(workbench, outlines).view(showing));
        showing.bind(pane.showing());
    }

    private Node view(ObservableValue<Boolean> showing) {
        list.setPlaceholder(Rows.label("The objects of the open file are listed here.", "hint"));
        // The list may hold older rows with the same text, so the place is taken from the newest.
        Rows.onChoose(list, chosen -> {
            Outlines.Current current = outlines.current().getValue();
            if (current != null) {
                workbench
                        .editors()
                        .reveal(
                                current.path(),
                                Span.at(rows.get(list.getSelectionModel().getSelectedIndex())
                                        .part
                                        .head()
                                        .start()));
            }
        });
        for (ObservableValue<?> input :
                List.of(showing, outlines.current(), workbench.analyses().atCaret())) {
            input.subscribe((before, now) -> {
                if (showing.getValue()) {
                    refresh();
                }
            });
        }
        refresh();
        return list;
    }

    private void refresh() {
        Outlines.Current current = outlines.current().getValue();
        Caret caret = workbench.editors().caret().getValue();
        int offset = caret == null ? -1 : caret.offset();
        List<Row> now = new ArrayList<>();
        add(current == null ? List.of() : current.objects(), 0, offset, now);
        boolean same = now.size() == rows.size()
                && IntStream.range(0, now.size()).allMatch(i -> reads(now.get(i), rows.get(i)));
        rows = now;
        if (!same) {
            list.getItems().setAll(now);
        }
        int around = IntStream.range(0, now.size())
                .filter(i -> now.get(i).part.span().touches(offset))
                .max()
                .orElse(-1);
        if (around != list.getSelectionModel().getSelectedIndex() && !list.isFocused()) {
            list.getSelectionModel().clearAndSelect(around);
            list.scrollTo(Math.max(0, around - 3));
        }
    }

    private static boolean reads(Row one, Row other) {
        return one.depth == other.depth
                && one.part.name().equals(other.part.name())
                && one.part.kind().equals(other.part.kind());
    }

    private static void add(List<Outline> parts, int depth, int caret, List<Row> rows) {
        for (Outline part : parts) {
            rows.add(new Row(part, depth));
            if (part.span().touches(caret) || (depth == 0 && parts.size() == 1)) {
                add(part.children(), depth + 1, caret, rows);
            }
        }
    }

    private static Node row(Row row) {
        String kind = row.part.kind();
        HBox view = row.part.name().isEmpty() ? Rows.row(kind, "") : Rows.row(row.part.name(), kind);
        view.setPadding(new Insets(0, 0, 0, 12.0 * row.depth));
        return view;
    }
}
