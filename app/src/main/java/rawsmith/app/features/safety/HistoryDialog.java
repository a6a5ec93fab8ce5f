package rawsmith.app.features.safety;

import java.util.List;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.safety.LocalHistory.Version;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.DiffLine;
import rawsmith.app.workbench.controls.DiffView;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.text.TextFile;

/** Lists a file's saved versions, compares the chosen one with the editor, and restores it as one unsaved undo step. */
final class HistoryDialog {
    private static final ButtonType RESTORE = new ButtonType("Restore This Version", ButtonData.OK_DONE);

    private record Comparison(TextFile content, List<DiffLine> lines) {}

    private final Workbench workbench;
    private final Document document;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ListView<Version> list = new ListView<>();
    private final DiffView diff = new DiffView("this version", "the text in the editor");
    private @Nullable TextFile chosen;

    private HistoryDialog(Workbench workbench, Document document) {
        this.workbench = workbench;
        this.document = document;
    }

    static void open(Workbench workbench, LocalHistory history, Document document) {
        HistoryDialog opened = new HistoryDialog(workbench, document);
        opened.show();
        Futures.detach(workbench
                .tasks()
                .run("Reading the local history", progress -> history.versions(document.path()))
                .whenComplete((versions, failure) -> opened.fill(failure == null ? versions : List.of())));
    }

    private void fill(List<Version> versions) {
        list.getItems().setAll(versions);
        list.setPlaceholder(new Label("No versions yet"));
        // The newest is what was last saved, which says nothing new about an unchanged document.
        list.getSelectionModel()
                .select(versions.size() > 1 && !document.modified().getValue() ? 1 : 0);
    }

    private void show() {
        list.getStyleClass().add("versions");
        list.setAccessibleText("Saved versions");
        list.setPlaceholder(new Label("Reading…"));
        list.setCellFactory(view -> new VersionCell());
        HBox content = new HBox(list, diff);
        content.getStyleClass().add("local-history");
        HBox.setHgrow(diff, Priority.ALWAYS);

        workbench.dialogs().adopt(dialog);
        dialog.setTitle("Local History of " + document.name());
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getStyleClass().add("comparison");
        dialog.getDialogPane().getButtonTypes().addAll(RESTORE, ButtonType.CLOSE);
        dialog.setOnHidden(event -> {
            if (dialog.getResult() == RESTORE && chosen != null) {
                document.setContent(chosen);
            }
        });
        choose(null);
        diff.show(List.of(), "Each time you save this file, the version that it replaces is kept here.");
        list.getSelectionModel().selectedItemProperty().subscribe((before, version) -> compare(version));
        dialog.show();
        list.requestFocus();
    }

    private void compare(@Nullable Version version) {
        choose(null);
        if (version == null) {
            return;
        }
        diff.show(List.of(), "");
        String present = document.text();
        Futures.detach(workbench
                .tasks()
                .run("Comparing versions", progress -> {
                    TextFile content = TextFile.decode(version.bytes());
                    return new Comparison(content, DiffLine.between(content.text(), present));
                })
                .thenAccept(comparison -> {
                    if (version.equals(list.getSelectionModel().getSelectedItem())) {
                        diff.show(comparison.lines(), "This version has the same text as the editor.");
                        choose(comparison.content());
                    }
                }));
    }

    private void choose(@Nullable TextFile content) {
        chosen = content;
        dialog.getDialogPane().lookupButton(RESTORE).setDisable(content == null || document.isReadOnly());
    }

    private static final class VersionCell extends ListCell<Version> {
        @Override
        protected void updateItem(Version version, boolean empty) {
            super.updateItem(version, empty);
            setText(empty || version == null ? null : Times.describe(version.time()));
        }
    }
}
