package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.text.Editor;

/** A list at the caret that the arrow keys steer and Enter or Tab chooses from, with a note on the chosen row beside it. */
final class CaretList<T> extends Overlay {
    private static final int ROW_HEIGHT = 23;
    private static final int MOST_ROWS = 8;

    private final Editor editor;
    private final ListView<T> list;
    private final Consumer<T> action;

    CaretList(Editor editor, ListView<T> list, Function<T, String> note, Consumer<T> action) {
        super(editor);
        this.editor = editor;
        this.list = list;
        this.action = action;
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setMinHeight(0);
        HBox.setHgrow(list, Priority.ALWAYS);
        Label description = Rows.label("", "ide-note");
        description.setWrapText(true);
        description.setMinHeight(0);
        description
                .textProperty()
                .bind(list.getSelectionModel().selectedItemProperty().map(note).orElse(""));
        description.visibleProperty().bind(description.textProperty().isNotEmpty());
        description.managedProperty().bind(description.visibleProperty());
        getChildren().addAll(list, description);
        Rows.onChoose(list, this::choose);
        editor.area().addEventFilter(KeyEvent.KEY_PRESSED, this::moveSelection);
    }

    void show(List<T> items, int offset) {
        attach(editor);
        if (isVisible() && items.equals(list.getItems())) {
            return;
        }
        list.getItems().setAll(items);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        list.setPrefHeight(Math.min(items.size(), MOST_ROWS) * ROW_HEIGHT + 2);
        if (items.isEmpty()) {
            hide();
        } else {
            showAt(offset, false);
        }
    }

    /** Shows the text in place of rows that are on their way, and already keeps the list's keys from the file. */
    void showWaiting(String text, int offset) {
        attach(editor);
        list.getItems().clear();
        list.setPlaceholder(Rows.label(text, "hint"));
        list.setPrefHeight(2 * ROW_HEIGHT);
        showAt(offset, false);
    }

    private void moveSelection(KeyEvent event) {
        if (!isVisible() || event.isShiftDown() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB) {
            event.consume();
            Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(this::choose);
        } else if (Rows.moveSelection(list, event.getCode(), MOST_ROWS)) {
            event.consume();
        }
    }

    private void choose(T item) {
        hide();
        editor.area().requestFocus();
        action.accept(item);
    }
}
