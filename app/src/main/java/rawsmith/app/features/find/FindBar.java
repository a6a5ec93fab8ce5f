package rawsmith.app.features.find;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Inputs;

/** The bar for find and replace, beneath the tabs. */
final class FindBar extends GridPane {
    private final TextField find;
    private final TextField replace;
    private final HBox replaceButtons;
    private final Label summary = new Label();

    FindBar(FindViewModel model, Find actions) {
        getStyleClass().addAll("editor-bar", "tool-row", "find-bar");
        setId("find-bar");
        managedProperty().bind(visibleProperty());
        find = Inputs.text("find-text", "Find", model.text);
        replace = Inputs.text("replace-text", "Replace with", model.replacement);
        summary.setId("find-summary");
        summary.getStyleClass().add(Styles.TEXT_MUTED);
        summary.setPrefWidth(150);
        HBox findButtons = new HBox(
                2,
                Inputs.option("Aa", "Match case", model.matchCase),
                Inputs.option("W", "Whole words", model.wholeWord),
                Inputs.option(".*", "Regular expression", model.regex),
                Icons.button(Feather.ARROW_UP, "Previous match (Shift+Enter)", () -> actions.step(false)),
                Icons.button(Feather.ARROW_DOWN, "Next match (Enter)", () -> actions.step(true)),
                summary);
        findButtons.setAlignment(Pos.CENTER_LEFT);
        replaceButtons =
                new HBox(4, button("Replace", actions::replaceOne), button("Replace All", actions::replaceAll));
        for (Node part : List.of(replace, replaceButtons)) {
            part.managedProperty().bind(part.visibleProperty());
        }
        setHgrow(find, Priority.ALWAYS);
        addRow(0, find, findButtons, Icons.button(Feather.X, "Close (Esc)", actions::close));
        addRow(1, replace, replaceButtons);
        onEnter(find, event -> actions.step(!event.isShiftDown()));
        onEnter(replace, event -> actions.replaceOne());
    }

    void open(boolean replacing) {
        setVisible(true);
        replace.setVisible(replacing);
        replaceButtons.setVisible(replacing);
        // A field takes no keys until it has its skin and size, and the first may come before the next frame.
        applyCss();
        getParent().layout();
        find.requestFocus();
        find.selectAll();
    }

    void setSummary(String text) {
        summary.setText(text);
    }

    private static Button button(String label, Runnable action) {
        Button button = new Button(label);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    private static void onEnter(TextField field, Consumer<KeyEvent> action) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                action.accept(event);
                event.consume();
            }
        });
    }
}
