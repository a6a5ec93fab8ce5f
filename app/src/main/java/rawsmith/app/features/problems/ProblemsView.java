package rawsmith.app.features.problems;

import atlantafx.base.theme.Tweaks;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.text.Editors;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** The Problems list. A click or Enter goes to the place. */
final class ProblemsView extends VBox {
    private final ListView<Problem> list = new ListView<>();
    private final ContextMenu menu = new ContextMenu();
    private final ProblemsViewModel model;
    private final Editors editors;

    ProblemsView(ProblemsViewModel model, Workbench workbench) {
        this.model = model;
        editors = workbench.editors();
        Label hint = new Label();
        hint.getStyleClass().add("hint");
        hint.textProperty().bind(model.hint());
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.getStyleClass().addAll("compact", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(hint);
        list.setCellFactory(view -> new Row());
        list.setOnKeyPressed(this::keyPressed);
        list.setOnContextMenuRequested(
                event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(problem -> showMenu(problem, event)));
        model.listing().subscribe(this::show);
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(new ProblemFilterBar(model, workbench.documents().active()), list);
    }

    private void show(ProblemsViewModel.Listing listing) {
        int chosen = list.getSelectionModel().getSelectedIndex();
        boolean sameCount = list.getItems().size() == listing.rows().size();
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(listing.rows());
        if (chosen >= 0 && sameCount) {
            list.getSelectionModel().select(chosen);
        }
    }

    private void keyPressed(KeyEvent event) {
        Problem problem = list.getSelectionModel().getSelectedItem();
        if (problem != null && event.getCode() == KeyCode.ENTER) {
            goTo(problem);
            event.consume();
        } else if (problem != null && event.getCode() == KeyCode.C && event.isShortcutDown()) {
            copy(problem);
            event.consume();
        }
    }

    private void showMenu(Problem problem, ContextMenuEvent event) {
        String id = problem.code().id();
        menu.getItems()
                .setAll(
                        MenuItems.plain("Copy", () -> copy(problem)),
                        MenuItems.plain("Show Only " + id, () -> model.filter()
                                .set(model.filter().get().withCode(id))),
                        MenuItems.plain("Switch " + id + " Off for This Workspace", () -> model.codesOff()
                                .set(id, true)));
        Bounds bounds = list.localToScreen(list.getLayoutBounds());
        menu.show(
                getScene().getWindow(),
                event.isKeyboardTrigger() ? bounds.getMinX() : event.getScreenX(),
                event.isKeyboardTrigger() ? bounds.getMinY() : event.getScreenY());
        event.consume();
    }

    private void goTo(Problem problem) {
        editors.reveal(problem.file(), problem.span());
    }

    private static void copy(Problem problem) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        problem.file() + ":" + problem.line() + ":" + problem.column() + ": "
                                + problem.severity().label() + "["
                                + problem.code().id() + "]: " + problem.message()));
    }

    private final class Row extends ListCell<Problem> {
        private final Label message = new Label();
        private final Label code = new Label();
        private final Label place = new Label();
        private final HBox box = new HBox(12, message, code, place);
        private final Tooltip whole = new Tooltip();
        private @Nullable Severity shown;

        Row() {
            // No wider than the list, so that a long message is cut short and the place stays in sight.
            setPrefWidth(0);
            box.setAlignment(Pos.CENTER_LEFT);
            HBox.setHgrow(message, Priority.ALWAYS);
            message.setMaxWidth(Double.MAX_VALUE);
            place.setMinWidth(USE_PREF_SIZE);
            code.setMinWidth(USE_PREF_SIZE);
            code.visibleProperty().bind(widthProperty().greaterThan(1000));
            code.managedProperty().bind(code.visibleProperty());
            code.getStyleClass().add("problem-code");
            place.getStyleClass().add("problem-place");
            whole.setWrapText(true);
            whole.setMaxWidth(560);
            message.setTooltip(whole);
            setOnMouseClicked(event -> {
                if (getItem() != null && event.getButton() == MouseButton.PRIMARY) {
                    goTo(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(problem == null ? null : box);

            if (problem != null) {
                String id = problem.code().id();
                message.setText(problem.message());
                if (shown != problem.severity()) {
                    shown = problem.severity();
                    message.setGraphic(SeverityStyle.icon(shown));
                }
                code.setText(id);
                place.setText(problem.file().getFileName() + ":" + problem.line());
                whole.setText(problem.message() + "\n" + id);
                setAccessibleText(problem.severity().label() + ": " + problem.message() + " " + place.getText());
            }
        }
    }
}
