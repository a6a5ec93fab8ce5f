package rawsmith.app.features.tree;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.editing.analysis.ProblemIndex;
import rawsmith.app.workbench.controls.LazyTooltips;

/** A row of the mod tree, with a badge for the problems in or below it. */
final class TreeRow extends TreeCell<TreeEntry> {
    private final ObservableValue<ProblemIndex> problems;
    private final FontIcon icon = new FontIcon();
    private final Label name = new Label(null, icon);
    private final Label badge = new Label();
    private final HBox box = new HBox(4, name, badge);
    private final InvalidationListener problemsChanged = changed -> showBadge();

    TreeRow(ObservableValue<ProblemIndex> problems, Consumer<TreeEntry> open) {
        this.problems = problems;
        problems.addListener(new WeakInvalidationListener(problemsChanged));
        // No wider than the tree, so that a long name is cut short and its badge stays in sight.
        setPrefWidth(0);
        box.setAlignment(Pos.CENTER_LEFT);
        name.setPrefWidth(0);
        name.widthProperty().subscribe(this::showName);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        badge.setMinWidth(USE_PREF_SIZE);
        badge.managedProperty().bind(badge.visibleProperty());
        setOnMouseClicked(event -> {
            if (getItem() != null && event.getButton() == MouseButton.PRIMARY) {
                open.accept(getItem());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable TreeEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(entry == null ? null : box);
        if (entry != null) {
            showName();
            LazyTooltips.set(name, entry.path() == null ? null : entry.path().toString());
            icon.setIconCode(
                    switch (entry.kind()) {
                        case GAME -> Feather.LOCK;
                        case MOD -> Feather.PACKAGE;
                        case FOLDER -> Feather.FOLDER;
                        case RAW -> Feather.FILE_TEXT;
                        case IMAGE -> Feather.IMAGE;
                    });
        }
        showBadge();
    }

    private void showName() {
        TreeEntry entry = getItem();
        TreeItem<TreeEntry> item = getTreeItem();
        if (entry == null || item == null) {
            return;
        }
        int shared = Stream.of(item.previousSibling(), item.nextSibling())
                .filter(Objects::nonNull)
                .mapToInt(other ->
                        ShortNames.sharedLength(entry.name(), other.getValue().name()))
                .max()
                .orElse(0);
        List<String> others = shared == 0
                ? List.of()
                : item.getParent().getChildren().stream()
                        .filter(other -> !other.equals(item))
                        .map(other -> other.getValue().name())
                        .toList();
        name.setText(name.getWidth() == 0 ? entry.name() : ShortNames.fitted(entry.name(), shared, others, this::fits));
    }

    private boolean fits(String shown) {
        Text text = new Text(shown);
        text.setFont(name.getFont());
        return text.getLayoutBounds().getWidth() + icon.getLayoutBounds().getWidth() + name.getGraphicTextGap()
                <= name.getWidth();
    }

    private void showBadge() {
        ProblemIndex index = problems.getValue();
        TreeEntry entry = getItem();
        ProblemCounts tally = entry == null || entry.path() == null ? ProblemCounts.NONE : index.tally(entry.path());
        int count = tally.errors() > 0 ? tally.errors() : tally.warnings();
        badge.setVisible(count > 0);
        badge.setText(count > 999 ? "999+" : Integer.toString(count));
        List<String> classes = List.of("label", "badge", tally.errors() > 0 ? "severity-error" : "severity-warning");
        if (!classes.equals(badge.getStyleClass())) {
            badge.getStyleClass().setAll(classes);
        }
        setAccessibleText(entry == null ? null : entry.name() + (count > 0 ? ", " + tally.summary() : ""));
    }
}
