package rawsmith.app.features.ide.structure;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.LazyTooltips;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.syntax.Span;

/** The objects of the active file and their sections, as a tree that opens where the caret is. */
public final class OutlinePane {
    private final Workbench workbench;
    private final Outlines outlines;
    private final TreeView<Outline> tree = new TreeView<>();
    private final Label hint = Rows.wrapped("The objects of the open file are listed here.", "hint");
    private OutlineBranch root = OutlineBranch.rootOf(List.of());
    private Outlines.@Nullable Current shown;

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
        tree.setId("outline-list");
        tree.setAccessibleText("Outline");
        tree.getStyleClass().addAll("compact", "ide-list");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new PartCell());
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                goTo(tree.getSelectionModel().getSelectedItem());
                event.consume();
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
        tree.widthProperty().subscribe((before, now) -> tree.refresh());
        refresh();
        return new StackPane(tree, hint);
    }

    private void goTo(@Nullable TreeItem<Outline> item) {
        if (shown != null && item instanceof OutlineBranch branch) {
            workbench
                    .editors()
                    .reveal(shown.path(), Span.at(branch.part().head().start()));
        }
    }

    private void refresh() {
        Outlines.Current current = outlines.current().getValue();
        List<Outline> objects = current == null ? List.of() : current.objects();
        Path before = shown == null ? null : shown.path();
        if (current == null || !current.path().equals(before)) {
            root = OutlineBranch.rootOf(objects);
            tree.setRoot(root);
        } else if (!current.equals(shown)) {
            root.follow(objects);
        }
        shown = current;
        hint.setVisible(objects.isEmpty());
        Caret caret = workbench.editors().caret().getValue();
        if (current == null || caret == null || !caret.path().equals(current.path()) || tree.isFocused()) {
            return;
        }
        int line = Math.min(caret.line(), current.lines().count());
        OutlineBranch around = root.openTo(current.lines().span(line), caret.offset());
        if (around.equals(root)) {
            tree.getSelectionModel().clearSelection();
        } else if (!around.equals(tree.getSelectionModel().getSelectedItem())) {
            int row = tree.getRow(around);
            tree.getSelectionModel().clearAndSelect(row);
            tree.scrollTo(Math.max(0, row - 3));
        }
    }

    private final class PartCell extends TreeCell<Outline> {
        private static final double SHORTEST_NAME = 60;
        private static final double INDENT = 60;

        private final Label name = Rows.label("");
        private final Label detail = new Label();
        private final HBox row = Rows.row(name, detail);

        PartCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                Node arrow = getDisclosureNode();
                boolean onArrow = arrow != null
                        && arrow.isVisible()
                        && arrow.getParent() != null
                        && arrow.getBoundsInParent().contains(event.getX(), event.getY());
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty() && !onArrow) {
                    goTo(getTreeItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Outline part, boolean empty) {
            super.updateItem(part, empty);
            if (empty || part == null) {
                setGraphic(null);
                setTooltip(null);
                setAccessibleText(null);
                return;
            }
            name.setText(part.name().isEmpty() ? part.kind() : part.name());
            detail.setText(part.detail().isEmpty() && !part.name().isEmpty() ? part.kind() : part.detail());
            LazyTooltips.set(
                    this,
                    (part.kind() + " " + part.name()).strip() + (part.detail().isEmpty() ? "" : "\n" + part.detail()));
            // Among layers of one name it is the conditions that need the room.
            name.setMaxWidth(
                    sharesItsName(part) ? Math.max(SHORTEST_NAME, tree.getWidth() / 2 - INDENT) : USE_COMPUTED_SIZE);
            name.setTextOverrun(part.children().isEmpty() ? OverrunStyle.LEADING_ELLIPSIS : OverrunStyle.ELLIPSIS);
            setGraphic(row);
            setAccessibleText(name.getText() + " " + detail.getText());
        }

        private boolean sharesItsName(Outline part) {
            TreeItem<Outline> parent =
                    getTreeItem() == null ? null : getTreeItem().getParent();
            return parent != null
                    && part.children().isEmpty()
                    && !part.detail().isEmpty()
                    && parent.getChildren().stream()
                                    .filter(other -> other.getValue().name().equals(part.name()))
                                    .count()
                            > 1;
        }
    }
}
