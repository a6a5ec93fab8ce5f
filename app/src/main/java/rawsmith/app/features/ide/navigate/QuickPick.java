package rawsmith.app.features.ide.navigate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;

/** A dialog in which typing narrows a list and Enter takes the chosen row. It takes keys before it has any rows. */
public final class QuickPick<T> {
    private static final int ROWS_IN_SIGHT = 12;

    private final Ide ide;
    private final Consumer<T> action;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final TextField field = new TextField();
    private final ListView<T> list;
    private final Label placeholder = Rows.wrapped("", "hint");
    private @Nullable Function<String, List<T>> search;
    private String whenNothingMatches = "";
    private int searches;
    private @Nullable String listedFor;
    private boolean takeWhenListed;

    public QuickPick(Ide ide, Function<T, Node> row, Consumer<T> action) {
        this.ide = ide;
        this.action = action;
        list = Rows.list("pick-list", "Matches", row);
    }

    /** Gives the rows, or better ones than before. The search runs in the background. */
    public void fill(Function<String, List<T>> newSearch, String whenEmpty) {
        search = newSearch;
        listedFor = null;
        whenNothingMatches = whenEmpty;
        search(field.getText());
    }

    void onClosed(Runnable action) {
        dialog.setOnHidden(event -> action.run());
    }

    public void show(String title, String prompt, String untilFilled) {
        placeholder.setText(untilFilled);
        field.setId("pick-text");
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.textProperty().subscribe((before, typed) -> search(typed));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                takeWhenListed = true;
                takeIfListed();
            } else if (Rows.moveSelection(list, event.getCode(), ROWS_IN_SIGHT)) {
                event.consume();
            }
        });
        list.setFocusTraversable(false);
        list.setPrefSize(520, 320);
        list.setPlaceholder(placeholder);
        Rows.onChoose(list, this::take);
        VBox.setVgrow(list, Priority.ALWAYS);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new VBox(8, Rows.label(prompt, Styles.TEXT_MUTED), field, list));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        ide.workbench().dialogs().adopt(dialog);
        dialog.show();
        field.requestFocus();
    }

    private void search(String typed) {
        Function<String, List<T>> current = search;
        if (current == null || !dialog.isShowing()) {
            return;
        }
        int number = ++searches;
        ide.inBackground("Searching", () -> current.apply(typed.strip()), found -> {
            if (number == searches && dialog.isShowing()) {
                listedFor = typed;
                placeholder.setText(whenNothingMatches);
                list.getItems().setAll(found);
                list.getSelectionModel().selectFirst();
                list.scrollTo(0);
                takeIfListed();
            }
        });
    }

    private void takeIfListed() {
        if (takeWhenListed && field.getText().equals(listedFor)) {
            takeWhenListed = false;
            Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(this::take);
        }
    }

    private void take(T item) {
        dialog.close();
        Platform.runLater(() -> action.accept(item));
    }
}
