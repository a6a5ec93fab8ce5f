package rawsmith.app.features.together;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.syntax.Token;

/** What the two dialogs of this feature share. */
final class DialogParts {
    private static final double MOST_WIDTH = 1180;
    private static final double MOST_HEIGHT = 720;
    private static final double SCREEN_MARGIN = 130;

    private DialogParts() {}

    /** A large dialog with a Close button. */
    static Dialog<ButtonType> dialog(Workbench workbench, String title, Region content) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        content.setPrefSize(
                Math.min(MOST_WIDTH, screen.getWidth() - SCREEN_MARGIN),
                Math.min(MOST_HEIGHT, screen.getHeight() - SCREEN_MARGIN));
        content.getStyleClass().add("together");
        Dialog<ButtonType> dialog = new Dialog<>();
        workbench.dialogs().adopt(dialog);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setMinHeight(Region.USE_COMPUTED_SIZE);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        return dialog;
    }

    static Button button(String label, Runnable action) {
        Button button = new Button(label);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    static HBox bar(Node... controls) {
        HBox bar = new HBox(8, controls);
        bar.setAlignment(Pos.CENTER_LEFT);
        return bar;
    }

    static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A detail that gives way when there is too little room. */
    static Label muted() {
        Label label = new Label();
        label.getStyleClass().add(Styles.TEXT_MUTED);
        label.setMinWidth(0);
        label.setPrefWidth(0);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        return label;
    }

    /** Takes as many lines as it needs, and no room while it is empty. */
    static Label paragraph(String id) {
        Label label = new Label();
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.managedProperty().bind(label.textProperty().isNotEmpty());
        label.visibleProperty().bind(label.managedProperty());
        return label;
    }

    /** A list of objects: a coloured word, the ID, and a detail. The word is also the style class. */
    static <T> ListView<T> objects(
            String id, String name, Function<T, String> word, Function<T, ObjectKey> key, Function<T, String> detail) {
        ListView<T> list = new ListView<>();
        list.setId(id);
        list.setAccessibleText(name);
        list.getStyleClass().add("together-list");
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                if (item == null || empty) {
                    setGraphic(null);
                    return;
                }
                Label badge = new Label(word.apply(item));
                badge.getStyleClass().addAll("word-tag", word.apply(item));
                Label more = muted();
                more.setText(SignatureText.words(key.apply(item).kind()) + detail.apply(item));
                setGraphic(bar(badge, new Label(key.apply(item).id()), more));
                setAccessibleText(badge.getText() + " " + key.apply(item).id() + " " + more.getText());
            }
        });
        return list;
    }

    /** Tokens in a fixed font, each row with a style class. Enter or a double click opens one. */
    static <T> ListView<T> tokens(String name, Function<T, String> text, Function<T, String> style, Consumer<T> open) {
        ListView<T> list = new ListView<>();
        list.setAccessibleText(name + ". Enter opens the line.");
        list.getStyleClass().add("together-tokens");
        list.setCellFactory(view -> new ListCell<>() {
            private String styleClass = "";

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                getStyleClass().remove(styleClass);
                styleClass = item == null || empty ? "blank" : style.apply(item);
                getStyleClass().add(styleClass);
                setText(item == null || empty ? null : text.apply(item));
            }
        });
        Runnable openSelected = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(open);
        list.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !isOnAScrollBar(event)) {
                openSelected.run();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                openSelected.run();
            }
        });
        return list;
    }

    private static boolean isOnAScrollBar(MouseEvent event) {
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .anyMatch(ScrollBar.class::isInstance);
    }

    /** Whether the text has every word of a filter, in any letter case. */
    static boolean matches(String filter, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(filter.toLowerCase(Locale.ROOT).split(" ", -1)).allMatch(lower::contains);
    }

    /** Closes the dialog and shows a token in the editor. */
    static void reveal(Workbench workbench, Dialog<?> dialog, Workspace workspace, Token token) {
        dialog.close();
        workbench.editors().reveal(token.file(), workspace.treeOf(token).span(token));
    }
}
