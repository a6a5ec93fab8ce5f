package rawsmith.app.window;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;

/** What stands in the editor's place when no file is open. */
final class EmptyEditorHint extends VBox {
    EmptyEditorHint(Commands commands) {
        super(8);
        setAlignment(Pos.CENTER);
        Label hint = new Label("Choose a file in the tree, or drop a file or a mod's folder here.");
        hint.getStyleClass().add("hint");
        getChildren().add(hint);
        for (String id : List.of("file.openMod", "file.open", "help.sample")) {
            Command command = commands.get(id);
            Hyperlink link = new Hyperlink(command.label());
            link.setOnAction(event -> command.run());
            getChildren().add(link);
        }
    }
}
