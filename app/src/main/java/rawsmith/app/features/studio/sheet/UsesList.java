package rawsmith.app.features.studio.sheet;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/** The lines that use the chosen cells. A click or Enter goes to one. */
final class UsesList extends ListView<SpriteRef> {
    private static final double ROW_HEIGHT = 20;
    private static final int MOST_ROWS = 3;

    private final Workbench workbench;

    UsesList(Workbench workbench) {
        this.workbench = workbench;
        setId("cell-uses");
        setAccessibleText("Lines that use the chosen cells");
        setPlaceholder(new Label("No line uses this."));
        setFixedCellSize(ROW_HEIGHT);
        setMinHeight(USE_PREF_SIZE);
        setCellFactory(list -> new Row());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                goTo(getSelectionModel().getSelectedItem());
            }
        });
    }

    void show(List<SpriteRef> uses) {
        getItems().setAll(uses);
        setPrefHeight(Math.max(1, Math.min(uses.size(), MOST_ROWS)) * ROW_HEIGHT + 2);
    }

    private void goTo(@Nullable SpriteRef use) {
        if (use != null) {
            TokenLinks.reveal(workbench, use.token());
        }
    }

    private String describe(SpriteRef use) {
        Analysis analysis = workbench.analyses().latest().getValue();
        RawFile file =
                analysis == null ? null : analysis.workspace().file(use.token().file());
        String line = file == null || file.tree().indexOf(use.token()) < 0
                ? ""
                : ":" + file.tree().line(use.token());
        return use.token().file().getFileName() + line + "   " + use.line();
    }

    private final class Row extends ListCell<SpriteRef> {
        Row() {
            // Long lines are cut short instead of bringing a scroll bar.
            setPrefWidth(0);
            setOnMouseClicked(event -> goTo(getItem()));
        }

        @Override
        protected void updateItem(@Nullable SpriteRef use, boolean empty) {
            super.updateItem(use, empty);
            setText(empty || use == null ? null : describe(use));
        }
    }
}
