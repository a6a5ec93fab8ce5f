package rawsmith.app.features.together;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.mods.load.AvailableMod;

/** The mods, with tick boxes. A row moves by dragging, or by Alt with an arrow key. */
final class ModListView extends VBox {
    private static final PseudoClass DROP_ABOVE = PseudoClass.getPseudoClass("drop-above");
    private static final PseudoClass DROP_BELOW = PseudoClass.getPseudoClass("drop-below");

    private final ModListViewModel model;
    private final ListView<AvailableMod> list = new ListView<>();
    private final CheckBox withGame = new CheckBox("Show the game's modules");
    private final Label placeholder = new Label("Looking for mods…");
    private Map<String, Long> conflictCounts = Map.of();
    private @Nullable AvailableMod dragged;

    ModListView(ModListViewModel model) {
        this.model = model;
        list.setId("mod-list");
        list.setAccessibleText("Mods in load order. Space ticks one, and Alt with an arrow key moves it.");
        list.getStyleClass().add("together-list");
        list.setPlaceholder(placeholder);
        placeholder.getStyleClass().add("hint");
        list.setCellFactory(view -> new ModCell());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        withGame.setOnAction(event -> refresh());
        model.onChange(this::refresh);

        Button all = Icons.button(Feather.CHECK_SQUARE, "Tick all", () -> model.setTicked(userMods(), true));
        all.setId("tick-all");
        HBox tools = new HBox(
                all,
                Icons.button(Feather.SQUARE, "Tick none", () -> model.setTicked(userMods(), false)),
                Icons.button(Feather.ARROW_UP, "Move up (Alt+Up)", () -> moveSelected(-1)),
                Icons.button(Feather.ARROW_DOWN, "Move down (Alt+Down)", () -> moveSelected(1)),
                DialogParts.spacer(),
                withGame);
        tools.setAlignment(Pos.CENTER_LEFT);
        setSpacing(4);
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(list, tools);
    }

    /** Shows beside each mod, by its ID, how many conflicts it has a part in. */
    void showCounts(Map<String, Long> counts) {
        conflictCounts = counts;
        list.refresh();
    }

    void takeFocus() {
        list.requestFocus();
    }

    private List<AvailableMod> userMods() {
        return model.mods().stream().filter(mod -> !mod.isVanilla()).toList();
    }

    private void refresh() {
        placeholder.setText("No mods were found. Choose the game in File > Game and Mods, or press Add Folder.");
        AvailableMod selected = list.getSelectionModel().getSelectedItem();
        List<AvailableMod> shown = withGame.isSelected() ? model.mods() : userMods();
        if (shown.equals(list.getItems())) {
            list.refresh();
        } else {
            list.getItems().setAll(shown);
            list.getSelectionModel().clearAndSelect(Math.max(0, shown.indexOf(selected)));
        }
    }

    private void handleKey(KeyEvent event) {
        AvailableMod mod = list.getSelectionModel().getSelectedItem();
        if (mod != null && event.getCode() == KeyCode.SPACE) {
            model.setTicked(List.of(mod), !model.isTicked(mod));
            event.consume();
        } else if (event.isAltDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            moveSelected(event.getCode() == KeyCode.UP ? -1 : 1);
            event.consume();
        }
    }

    private void moveSelected(int step) {
        int from = list.getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + step >= 0 && from + step < list.getItems().size()) {
            model.move(list.getItems().get(from), list.getItems().get(from + step));
            keepInSight(from + step);
        }
    }

    /** Scrolls only as far as needed, which ListView itself cannot. */
    private void keepInSight(int row) {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && row >= 0
                && row < list.getItems().size()) {
            flow.scrollTo(row);
        }
    }

    private final class ModCell extends ListCell<AvailableMod> {
        private final CheckBox box = new CheckBox();
        private final Label name = new Label();
        private final Label version = DialogParts.muted();
        private final Label count = new Label();
        private final HBox row = new HBox(6, box, name, version, count);

        ModCell() {
            setPrefWidth(0);
            row.setAlignment(Pos.CENTER_LEFT);
            box.setFocusTraversable(false);
            box.setOnAction(event -> model.setTicked(List.of(getItem()), box.isSelected()));
            count.setMinWidth(USE_PREF_SIZE);
            count.getStyleClass().add("conflict-count");
            setOnDragDetected(event -> {
                dragged = getItem();
                startFullDrag();
            });
            setOnMouseDragOver(event -> markDrop(true));
            setOnMouseDragExited(event -> markDrop(false));
            setOnMouseDragEntered(event -> {
                keepInSight(getIndex() + 1);
                keepInSight(getIndex() - 1);
            });
            setOnMouseDragReleased(event -> drop());
        }

        private void markDrop(boolean over) {
            int from = over && dragged != null && !isEmpty() ? list.getItems().indexOf(dragged) : getIndex();
            pseudoClassStateChanged(DROP_ABOVE, from > getIndex());
            pseudoClassStateChanged(DROP_BELOW, from < getIndex());
        }

        private void drop() {
            markDrop(false);
            AvailableMod mod = dragged;
            dragged = null;
            if (mod != null) {
                model.move(mod, isEmpty() ? list.getItems().get(list.getItems().size() - 1) : getItem());
            }
        }

        @Override
        protected void updateItem(@Nullable AvailableMod mod, boolean empty) {
            super.updateItem(mod, empty);
            setGraphic(mod == null || empty ? null : row);
            setTooltip(
                    mod == null || empty
                            ? null
                            : new Tooltip(mod.id() + ", version " + mod.version() + "\n" + mod.root()));
            if (mod != null && !empty) {
                long conflicts = model.isTicked(mod) ? conflictCounts.getOrDefault(mod.id(), 0L) : 0;
                box.setSelected(model.isTicked(mod));
                box.setDisable(model.isReplaced(mod));
                name.setText(mod.name());
                version.setText(model.isReplaced(mod) ? "replaced" : mod.displayedVersion());
                count.setText(String.format(Locale.ROOT, "%,d", conflicts));
                count.setVisible(conflicts > 0);
                setAccessibleText(mod.name()
                        + (model.isTicked(mod) ? ", ticked, " + Counts.of((int) conflicts, "conflict") : ""));
            }
        }
    }
}
