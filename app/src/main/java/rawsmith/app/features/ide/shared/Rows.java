package rawsmith.app.features.ide.shared;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Builds the rows and labels of the IDE's lists. Text from raws is only ever shown as plain text. */
public final class Rows {
    private Rows() {}

    public static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** A label that takes as many lines as it needs. */
    public static Label wrapped(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A name, and a muted detail that gives way first when there is too little room. */
    public static HBox row(String name, String detail) {
        HBox row = row(new Label(name), new Label(detail));
        row.setAccessibleText(name + " " + detail);
        return row;
    }

    public static HBox row(Label name, Label muted) {
        muted.getStyleClass().add(Styles.TEXT_MUTED);
        muted.setMinWidth(0);
        muted.setPrefWidth(0);
        muted.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(muted, Priority.ALWAYS);
        HBox row = new HBox(10, name, muted);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A compact list that is yet to be given its cells. */
    public static <T> ListView<T> list(String id, String accessibleName) {
        ListView<T> list = new ListView<>();
        list.setId(id);
        list.setAccessibleText(accessibleName);
        list.getStyleClass().addAll("compact", "ide-list");
        return list;
    }

    /** A compact list whose rows are as wide as it is. */
    public static <T> ListView<T> list(String id, String accessibleName, Function<T, ? extends Node> row) {
        ListView<T> list = list(id, accessibleName);
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    boolean unchanged = item != null && item.equals(getItem()) && getGraphic() != null;
                    super.updateItem(item, empty);
                    if (unchanged && !empty) {
                        return;
                    }
                    setGraphic(item == null || empty ? null : row.apply(item));
                    setAccessibleText(getGraphic() == null ? null : getGraphic().getAccessibleText());
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        return list;
    }

    /** Calls the action for a click on a row, or Enter. */
    public static <T> void onChoose(ListView<T> list, Consumer<T> action) {
        Runnable choose = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(action);
        list.setOnMouseClicked(event -> {
            Node hit = event.getPickResult().getIntersectedNode();
            while (hit != null && !(hit instanceof ListCell<?>)) {
                hit = hit.getParent();
            }
            if (event.getButton() == MouseButton.PRIMARY && hit instanceof ListCell<?> cell && !cell.isEmpty()) {
                choose.run();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                choose.run();
                event.consume();
            }
        });
    }

    /** Lets the arrow and page keys of another control move through a list. False for any other key. */
    public static boolean moveSelection(ListView<?> list, KeyCode key, int rowsInSight) {
        int count = list.getItems().size();
        int from = list.getSelectionModel().getSelectedIndex();
        int to = count == 0
                ? -1
                : switch (key) {
                    case DOWN -> (from + 1) % count;
                    case UP -> Math.floorMod(from - 1, count);
                    case PAGE_DOWN -> Math.min(count - 1, from + rowsInSight);
                    case PAGE_UP -> Math.max(0, from - rowsInSight);
                    default -> -1;
                };
        if (to >= 0) {
            list.getSelectionModel().select(to);
            list.scrollTo(Math.max(0, to - rowsInSight / 2));
        }
        return to >= 0;
    }
}
