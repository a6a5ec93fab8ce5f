package rawsmith.app.window;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import rawsmith.app.workbench.Icons;
import rawsmith.app.workbench.Workbench;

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
        position.textProperty().bind(workbench.editors().caret().map(caret -> caret.line() + ":" + caret.column()));
        workbench.status().add(0, position);
    }
}
