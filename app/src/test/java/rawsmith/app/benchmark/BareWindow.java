package rawsmith.app.benchmark;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import rawsmith.app.window.LaunchMarks;
import rawsmith.app.workbench.tasks.Frames;

/** The baseline for the launch: one label in a window of the product's size. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            Scene scene = new Scene(
                    new StackPane(new Label("Bare")),
                    Math.min(1440, screen.getWidth()),
                    Math.min(900, screen.getHeight()));
            Stage stage = new Stage();
            stage.setScene(scene);
            stage.show();
            Frames.afterPainted(scene, () -> System.err.println(LaunchMarks.EDITABLE));
        });
    }
}
