package rawsmith.app.features.help;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.base.system.DesktopPrograms;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Inputs;
import rawsmith.app.workbench.tasks.Futures;

/** The manual's own window: the list of pages or of matches on the left, and the page on the right. */
final class ManualWindow {
    private static final int ROWS_IN_SIGHT = 10;

    private final Workbench workbench;
    private final Stage stage = new Stage();
    private final StringProperty typed = new SimpleStringProperty("");
    private final TextField field = Inputs.text("manual-search", "Search the manual", typed);
    private final ListView<ManualSearch.Hit> list = Rows.list("manual-list", "Pages", ManualWindow::row);
    private final PageView page = new PageView(this::follow);
    private final ObservableList<ManualPlace> behind = FXCollections.observableArrayList();
    private final ObservableList<ManualPlace> ahead = FXCollections.observableArrayList();
    private final CompletableFuture<Manual> manual;
    private @Nullable ManualSearch search;
    private boolean selecting;

    /** It opens at once and takes keys, and fills when the pages have been read. */
    ManualWindow(Workbench workbench) {
        this.workbench = workbench;
        ManualPage shortcuts = ShortcutsPage.of(workbench.commands().all());
        CompletableFuture<ManualSearch> indexed = new CompletableFuture<>();
        manual = workbench.tasks().run("Reading the manual", progress -> {
            Manual read = Manual.read(shortcuts);
            indexed.complete(new ManualSearch(read));
            return read;
        });
        whenRead(read -> {
            search = indexed.join();
            list();
        });
        typed.subscribe(this::list);
        list.getSelectionModel().selectedItemProperty().subscribe((before, hit) -> {
            if (hit != null && !selecting) {
                go(hit.place());
            }
        });
        Rows.onChoose(list, hit -> page.requestFocus());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressInField);
        stage.setScene(scene());
        stage.setTitle("Rawsmith Manual");
        stage.getIcons()
                .add(new Image(requireNonNull(Manual.class.getResource("/rawsmith/app/bundled/icon.png"))
                        .toExternalForm()));
        workbench.onClose(stage::hide);
    }

    private Scene scene() {
        Button back = Icons.button(Feather.ARROW_LEFT, "Back (Alt+Left)", () -> step(behind, ahead));
        Button forward = Icons.button(Feather.ARROW_RIGHT, "Forward (Alt+Right)", () -> step(ahead, behind));
        back.disableProperty().bind(Bindings.isEmpty(behind));
        forward.disableProperty().bind(Bindings.isEmpty(ahead));
        HBox tools = new HBox(back, forward, field);
        tools.getStyleClass().add("manual-tools");
        VBox.setVgrow(list, Priority.ALWAYS);
        SplitPane root = new SplitPane(new VBox(tools, list), page);
        root.setDividerPositions(0.28);
        Rectangle2D room = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1100, room.getWidth() * 0.9), Math.min(800, room.getHeight() * 0.85));
        scene.getStylesheets()
                .add(requireNonNull(Manual.class.getResource("manual.css")).toExternalForm());
        Map<KeyCombination, Runnable> keys = Map.of(
                KeyCombination.valueOf("Alt+Left"),
                back::fire,
                KeyCombination.valueOf("Alt+Right"),
                forward::fire,
                KeyCombination.valueOf("Shortcut+F"),
                field::requestFocus,
                KeyCombination.valueOf("Shortcut+W"),
                stage::hide,
                new KeyCodeCombination(KeyCode.ESCAPE),
                () -> {
                    if (typed.get().isEmpty()) {
                        stage.hide();
                    } else {
                        typed.set("");
                    }
                });
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> keys.forEach((key, action) -> {
                    if (key.match(event)) {
                        event.consume();
                        action.run();
                    }
                }));
        return scene;
    }

    /** With no place to find, it stays on the page that it was closed on. */
    void show(Function<Manual, Optional<ManualPlace>> place) {
        stage.show();
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
        field.requestFocus();
        field.selectAll();
        whenRead(read -> place.apply(read)
                .or(() -> page.place().isPresent() ? Optional.empty() : read.find(Manual.FRONT_PAGE))
                .ifPresent(this::go));
    }

    boolean hasFailed() {
        return manual.isCompletedExceptionally();
    }

    private void whenRead(Consumer<Manual> action) {
        Futures.detach(manual.thenAccept(action));
    }

    private void pressInField(KeyEvent key) {
        if (key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN) {
            page.scroll(key);
        } else if (key.getCode() == KeyCode.ENTER) {
            page.requestFocus();
        } else if (Rows.moveSelection(list, key.getCode(), ROWS_IN_SIGHT)) {
            key.consume();
        }
    }

    private void list() {
        if (search == null) {
            return;
        }
        list.setPlaceholder(new Label("Nothing matches."));
        selecting = true;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(typed.get().isBlank() ? contents() : search.find(typed.get()));
        list.scrollTo(0);
        selecting = false;
        if (typed.get().isBlank()) {
            page.place().ifPresent(this::markInContents);
        } else if (!list.getItems().isEmpty()) {
            // The best match so far is shown as it is typed, and only the page that was left goes into the history.
            select(list.getItems().get(0));
            if (typed.get().length() == 1) {
                go(list.getItems().get(0).place());
            } else {
                page.show(list.getItems().get(0).place());
            }
        }
    }

    private List<ManualSearch.Hit> contents() {
        return manual.join().pages().stream()
                .filter(each -> !each.isOfTheTokenReference())
                .map(each -> new ManualSearch.Hit(new ManualPlace(each, 0), each.title(), ""))
                .toList();
    }

    private static Node row(ManualSearch.Hit hit) {
        VBox row = new VBox(new Label(hit.excerpt()));
        if (!hit.where().isEmpty()) {
            row.getChildren().add(Rows.label(hit.where(), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        }
        row.setAccessibleText(hit.excerpt() + " " + hit.where());
        return row;
    }

    private void follow(String address) {
        if (Manual.isOnTheWeb(address)) {
            Futures.detach(workbench
                    .tasks()
                    .run(
                            "Opening the browser",
                            progress ->
                                    DesktopPrograms.start(DesktopPrograms.here().open(address))));
        } else {
            whenRead(read -> read.find(address).ifPresent(this::go));
        }
    }

    private void go(ManualPlace place) {
        page.place().ifPresent(behind::add);
        ahead.clear();
        display(place);
    }

    private void step(List<ManualPlace> from, List<ManualPlace> to) {
        page.place().ifPresent(to::add);
        display(from.remove(from.size() - 1));
    }

    private void display(ManualPlace place) {
        page.show(place);
        if (typed.get().isBlank()) {
            markInContents(place);
        }
    }

    private void markInContents(ManualPlace place) {
        select(list.getItems().stream()
                .filter(hit -> hit.place().page().address().equals(place.page().address()))
                .findFirst()
                .orElse(null));
    }

    private void select(ManualSearch.@Nullable Hit hit) {
        selecting = true;
        if (hit == null) {
            list.getSelectionModel().clearSelection();
        } else {
            list.getSelectionModel().select(hit);
        }
        selecting = false;
    }
}
