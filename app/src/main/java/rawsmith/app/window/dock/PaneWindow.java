package rawsmith.app.window.dock;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import rawsmith.app.base.store.Settings;

/** A window for one pane. It shares the main window's theme and shortcuts, closes with it, and remembers its place. */
final class PaneWindow {
    private static final double USUAL_WIDTH = 900;
    private static final double USUAL_HEIGHT = 640;
    private static final double LEAST_SIDE = 280;

    private final Stage stage = new Stage();
    private final StackPane root = new StackPane();
    private final Scene main;
    private final Settings settings;
    private final String key;
    private final ObservableValue<Boolean> inSight = stage.iconifiedProperty().not();
    private Subscription following = Subscription.EMPTY;

    PaneWindow(Scene main, Settings settings, String key, String title, Runnable putBack) {
        this.main = main;
        this.settings = settings;
        this.key = key;
        Scene scene = new Scene(root);
        scene.addEventHandler(KeyEvent.ANY, event -> Event.fireEvent(main, event.copyFor(main, main)));
        stage.setScene(scene);
        stage.setTitle(title + " - Rawsmith");
        if (main.getWindow() instanceof Stage owner) {
            stage.getIcons().setAll(owner.getIcons());
        }
        stage.setOnCloseRequest(event -> {
            event.consume();
            putBack.run();
        });
    }

    ObservableValue<Boolean> inSight() {
        return inSight;
    }

    void show(Node content) {
        root.getChildren().setAll(content);
        copyTheme();
        following = Subscription.combine(
                main.getStylesheets().subscribe(this::copyTheme),
                main.getRoot().getStyleClass().subscribe(this::copyTheme),
                main.getWindow().showingProperty().subscribe((before, showing) -> close()));
        place();
        stage.show();
        following = Subscription.combine(
                following,
                remember(stage.xProperty(), ".x"),
                remember(stage.yProperty(), ".y"),
                remember(stage.widthProperty(), ".width"),
                remember(stage.heightProperty(), ".height"));
    }

    void restore() {
        stage.setIconified(false);
    }

    void toFront() {
        stage.toFront();
        stage.requestFocus();
    }

    void close() {
        following.unsubscribe();
        root.getChildren().clear();
        stage.hide();
    }

    private void copyTheme() {
        stage.getScene().getStylesheets().setAll(main.getStylesheets());
        root.getStyleClass().setAll(main.getRoot().getStyleClass());
    }

    /** Windows parks a minimised window far off the screen, which is no place to come back to. */
    private Subscription remember(ObservableValue<Number> value, String name) {
        return value.subscribe(number -> {
            if (!stage.isIconified() && !stage.isMaximized() && Double.isFinite(number.doubleValue())) {
                settings.put(key + name, number.doubleValue());
            }
        });
    }

    /** Where it was last time, or on the main window's screen if that monitor is gone. */
    private void place() {
        Window owner = main.getWindow();
        double width = Math.max(LEAST_SIDE, settings.get(key + ".width", USUAL_WIDTH));
        double height = Math.max(LEAST_SIDE, settings.get(key + ".height", USUAL_HEIGHT));
        double x = settings.get(key + ".x", owner.getX() + owner.getWidth() - width);
        double y = settings.get(key + ".y", owner.getY() + (owner.getHeight() - height) / 2);
        Rectangle2D room = Stream.of(
                        Screen.getScreensForRectangle(x + width / 2, y + height / 2, 1, 1),
                        Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()))
                .flatMap(List::stream)
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        stage.setWidth(Math.min(width, room.getWidth()));
        stage.setHeight(Math.min(height, room.getHeight()));
        stage.setX(Math.max(room.getMinX(), Math.min(x, room.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(room.getMinY(), Math.min(y, room.getMaxY() - stage.getHeight())));
    }
}
