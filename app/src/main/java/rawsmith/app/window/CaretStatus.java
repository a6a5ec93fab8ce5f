package rawsmith.app.window;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.tasks.Frames;

/** The caret's line and column in the status bar. */
final class CaretStatus {
    private CaretStatus() {}

    static void install(Workbench workbench) {
        Button position = Icons.describe(new Button(), "Line and column; click to go to another");
        position.setId("caret-position");
        position.getStyleClass().add(Styles.FLAT);
        position.setOnAction(event -> workbench.commands().get("navigate.line").run());
        position.visibleProperty()
                .bind(workbench.editors().caret().map(caret -> true).orElse(false));
        ObservableValue<String> text = workbench.editors().caret().map(caret -> caret.line() + ":" + caret.column());
        // A frame behind, so that the status bar's layout never holds up a typed letter.
        text.subscribe(now -> {
            if (position.getScene() == null) {
                position.setText(now);
            } else {
                Frames.afterNext(position.getScene(), () -> position.setText(text.getValue()));
            }
        });
        workbench.status().add(0, position);
    }
}
