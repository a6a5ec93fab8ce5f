package rawsmith.app.features.tree;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.editing.analysis.CheckRound;
import rawsmith.app.editing.analysis.ProblemIndex;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Inputs;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.mods.workspace.Workspace;

/**
 * The files of the open mods and of the game. A click or Enter opens one, typing filters them, and the choice follows
 * the active tab.
 */
public final class ModTree extends VBox {
    /** With more mods than this, each starts folded. */
    private static final int FEW_MODS = 3;

    private static final KeyCombination MENU_KEY = KeyCombination.valueOf("Shift+F10");

    private final TreeView<TreeEntry> tree = new TreeView<>();
    private final StringProperty typed = new SimpleStringProperty("");
    private final TextField filter = Inputs.text("tree-filter", "Part of a file's name", typed);
    private final ContextMenu popUp = new ContextMenu();
    private final Map<Path, TreeItem<TreeEntry>> items = new LinkedHashMap<>();
    /** Which rows the user has opened, by path or else by name. A filter opens all, and leaves this alone. */
    private final Map<String, Boolean> unfolded = new HashMap<>();

    private final Workbench workbench;
    private final TreeMenu menu;
    private List<TreeEntry> entries = List.of();

    public ModTree(
            Workbench workbench,
            TreeMenu menu,
            ObservableValue<@Nullable Workspace> workspace,
            ObservableValue<@Nullable CheckRound> checked) {
        this.workbench = workbench;
        this.menu = menu;
        ObservableValue<ProblemIndex> problems =
                checked.map(CheckRound::problems).orElse(ProblemIndex.EMPTY);
        tree.setId("mod-tree");
        tree.setAccessibleText("Files of the mod");
        tree.getStyleClass().addAll("compact", Tweaks.EDGE_TO_EDGE);
        tree.setShowRoot(false);
        tree.setRoot(new TreeItem<>());
        tree.setCellFactory(view -> new TreeRow(problems, this::open));
        tree.addEventFilter(KeyEvent.KEY_PRESSED, this::pressInTree);
        tree.setOnKeyTyped(this::typeInTree);
        tree.setOnContextMenuRequested(event ->
                showMenu(event.isKeyboardTrigger() ? null : new Point2D(event.getScreenX(), event.getScreenY())));
        tree.setOnMousePressed(event -> popUp.hide());
        Label hint = new Label();
        hint.textProperty()
                .bind(typed.map(
                        text -> text.isBlank() ? "The files of the open mod are listed here." : "No file matches."));
        hint.getStyleClass().add("hint");
        hint.setMouseTransparent(true);
        hint.visibleProperty().bind(Bindings.isEmpty(tree.getRoot().getChildren()));
        StackPane rows = new StackPane(tree, hint);
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(filterBar(), rows);
        workspace.subscribe(loaded -> {
            List<TreeEntry> now = loaded == null ? List.of() : TreeEntry.of(loaded);
            if (!now.equals(entries)) {
                entries = now;
                fill();
                // The file that the filter was typed for has been renamed or deleted.
                if (items.isEmpty()) {
                    typed.set("");
                }
            }
        });
        typed.subscribe(this::fill);
        workbench.documents().active().subscribe((before, now) -> selectActive());
    }

    private Node filterBar() {
        Button clear = Icons.button(Feather.X, "Show all files (Esc)", this::clearFilter);
        // Tab leads straight to the match.
        clear.setFocusTraversable(false);
        HBox bar = new HBox(filter, clear);
        bar.getStyleClass().add("tool-row");
        bar.setVisible(false);
        bar.managedProperty().bind(bar.visibleProperty());
        typed.subscribe(text -> bar.setVisible(!text.isEmpty() || filter.isFocused()));
        filter.focusedProperty()
                .subscribe(focused -> bar.setVisible(focused || !typed.get().isEmpty()));
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ESCAPE -> clearFilter();
                case ENTER -> chosen().ifPresent(this::open);
                case DOWN, UP -> {
                    tree.requestFocus();
                    tree.fireEvent(event.copyFor(tree, tree));
                }
                default -> {
                    return;
                }
            }
            event.consume();
        });
        return bar;
    }

    private void startFilter() {
        filter.getParent().setVisible(true);
        applyCss();
        filter.requestFocus();
        filter.end();
    }

    private void clearFilter() {
        tree.requestFocus();
        typed.set("");
    }

    private void typeInTree(KeyEvent event) {
        String letter = event.getCharacter();
        // Windows reports AltGr as Control with Alt.
        boolean isShortcut = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (!isShortcut && !letter.isBlank() && !Character.isISOControl(letter.charAt(0))) {
            typed.set(typed.get() + letter);
            startFilter();
            event.consume();
        }
    }

    private void pressInTree(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            chosen().ifPresent(this::open);
        } else if (event.getCode() == KeyCode.ESCAPE && !typed.get().isEmpty()) {
            clearFilter();
        } else if (MENU_KEY.match(event)) {
            showMenu(null);
        } else if (!chosen().map(entry -> menu.press(event, entry)).orElse(false)) {
            return;
        }
        event.consume();
    }

    /** With no point on the screen, it opens beneath the chosen row. */
    private void showMenu(@Nullable Point2D point) {
        List<MenuItem> actions = chosen().map(menu::items).orElseGet(ArrayList::new);
        actions.add(MenuItems.plain("Filter by Name", this::startFilter));
        popUp.getItems().setAll(actions);
        Node row = tree.lookupAll(".tree-cell").stream()
                .filter(cell ->
                        cell.isVisible() && cell instanceof TreeRow each && each.isSelected() && !each.isEmpty())
                .findFirst()
                .orElse(tree);
        Point2D place = point != null ? point : row.localToScreen(40, 22);
        popUp.show(getScene().getWindow(), place.getX(), place.getY());
    }

    private Optional<TreeEntry> chosen() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
    }

    private void open(TreeEntry entry) {
        if (entry.isFile() && entry.path() != null) {
            Futures.detach(workbench.project().open(List.of(entry.path())));
        }
    }

    private void fill() {
        items.clear();
        tree.getSelectionModel().clearSelection();
        List<String> words =
                List.of(typed.get().strip().toLowerCase(Locale.ROOT).split(" +"));
        tree.getRoot()
                .getChildren()
                .setAll(entries.stream()
                        .flatMap(entry -> typed.get().isBlank() ? Stream.of(entry) : entry.filtered(words).stream())
                        .map(entry -> item(entry, entry.kind() == TreeEntry.Kind.MOD && entries.size() <= FEW_MODS + 1))
                        .toList());
        if (typed.get().isBlank()) {
            selectActive();
        } else {
            items.values().stream()
                    .filter(item -> item.getValue().isFile())
                    .findFirst()
                    .ifPresent(this::select);
        }
    }

    private TreeItem<TreeEntry> item(TreeEntry entry, boolean unfoldedAtFirst) {
        TreeItem<TreeEntry> item = new TreeItem<>(entry);
        if (!typed.get().isBlank()) {
            item.setExpanded(true);
        } else if (!entry.isFile()) {
            String key = Objects.toString(entry.path(), entry.name());
            item.setExpanded(unfolded.getOrDefault(key, unfoldedAtFirst));
            item.expandedProperty().subscribe((before, open) -> unfolded.put(key, open));
        }
        boolean unfoldChildren = unfoldedAtFirst && entry.kind() == TreeEntry.Kind.MOD;
        entry.children().forEach(child -> item.getChildren().add(item(child, unfoldChildren)));
        if (entry.path() != null) {
            items.put(entry.path(), item);
        }
        return item;
    }

    private void selectActive() {
        Document active = workbench.documents().active().getValue();
        TreeItem<TreeEntry> item = active == null ? null : items.get(active.path());
        if (item == null) {
            tree.getSelectionModel().clearSelection();
        } else {
            select(item);
        }
    }

    private void select(TreeItem<TreeEntry> item) {
        if (!item.equals(tree.getSelectionModel().getSelectedItem())) {
            tree.getSelectionModel().select(item);
            if (tree.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
                flow.scrollTo(tree.getRow(item));
            }
        }
    }
}
