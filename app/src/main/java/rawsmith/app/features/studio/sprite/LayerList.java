package rawsmith.app.features.studio.sprite;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.LazyTooltips;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.syntax.Token;

/** Every layer of a set, with whether it is drawn and why not. */
final class LayerList extends VBox {
    private static final PseudoClass DRAWN = PseudoClass.getPseudoClass("drawn");

    private final Consumer<Token> reveal;
    private final TextField filter = new TextField();
    private final CheckBox drawnOnly = new CheckBox("Drawn");
    private final ListView<LayerVisibility> list = new ListView<>();
    private List<LayerVisibility> visibilities = List.of();
    private @Nullable LayerVisibility atCaret;

    LayerList(Consumer<Token> reveal) {
        this.reveal = reveal;
        filter.setPromptText("Filter layers");
        filter.setAccessibleText("Filter layers by name");
        filter.textProperty().subscribe(this::fill);
        Icons.describe(drawnOnly, "List only the layers that are drawn");
        drawnOnly.setMinWidth(USE_PREF_SIZE);
        drawnOnly.selectedProperty().subscribe(this::fill);
        HBox bar = new HBox(filter, drawnOnly);
        bar.getStyleClass().addAll("studio-bar", "layer-bar");
        HBox.setHgrow(filter, Priority.ALWAYS);

        list.getStyleClass().add("layer-list");
        list.setAccessibleText("Layers. Enter goes to the layer's line, Shift+Enter to the reason.");
        list.setPlaceholder(new Label("No layer to list."));
        list.setCellFactory(view -> new LayerCell());
        list.setOnKeyPressed(event -> {
            LayerVisibility chosen = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                reveal.accept(
                        event.isShiftDown() ? chosen.cause() : chosen.layer().token());
            }
        });
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(bar, list);
    }

    void show(List<LayerVisibility> newVisibilities, @Nullable LayerVisibility newAtCaret) {
        Token before = atCaret == null ? null : atCaret.layer().token();
        boolean clicked = newAtCaret != null && isSelected(newAtCaret);
        visibilities = newVisibilities;
        atCaret = newAtCaret;
        fill();
        int selected = list.getSelectionModel().getSelectedIndex();
        if (newAtCaret != null
                && selected >= 0
                && !clicked
                && !newAtCaret.layer().token().equals(before)) {
            list.scrollTo(Math.max(0, selected - 1));
        }
    }

    private boolean isSelected(LayerVisibility visibility) {
        LayerVisibility selected = list.getSelectionModel().getSelectedItem();
        return selected != null
                && selected.layer().token().equals(visibility.layer().token());
    }

    private void fill() {
        String wanted = filter.getText().strip().toUpperCase(Locale.ROOT);
        list.getItems()
                .setAll(visibilities.stream()
                        .filter(visibility -> visibility.isDrawn() || !drawnOnly.isSelected())
                        .filter(visibility -> visibility
                                .layer()
                                .name()
                                .toUpperCase(Locale.ROOT)
                                .contains(wanted))
                        .toList());
        list.getSelectionModel().clearAndSelect(list.getItems().indexOf(atCaret));
    }

    private final class LayerCell extends ListCell<LayerVisibility> {
        private final FontIcon icon = new FontIcon();
        private final Label name = new Label();
        private final Hyperlink reason = new Hyperlink();
        private final HBox row = new HBox(icon, new VBox(name, reason));

        LayerCell() {
            row.getStyleClass().add("layer-row");
            name.getStyleClass().add("layer-name");
            reason.setMnemonicParsing(false);
            reason.setFocusTraversable(false);
            reason.setOnAction(event -> reveal.accept(getItem().cause()));
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    reveal.accept(getItem().layer().token());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable LayerVisibility visibility, boolean empty) {
            super.updateItem(visibility, empty);
            setGraphic(visibility == null ? null : row);
            pseudoClassStateChanged(DRAWN, visibility != null && visibility.isDrawn());
            if (visibility != null) {
                icon.setIconCode(visibility.isDrawn() ? Feather.EYE : Feather.EYE_OFF);
                name.setText(visibility.layer().name());
                reason.setText(visibility.reason());
                reason.setVisited(false);
                LazyTooltips.set(reason, visibility.reason());
                setAccessibleText(visibility.layer().name() + ": " + visibility.reason());
            }
        }
    }
}
