package rawsmith.app.features.safety;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.controls.DiffLine;
import rawsmith.app.workbench.controls.DiffView;

/** Shows the difference and asks. It may open in the middle of typing, so neither Enter nor Space picks a side. */
final class ConflictDialog implements ConflictPrompt {
    private final Dialogs dialogs;

    ConflictDialog(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public CompletableFuture<Answer> ask(String fileName, List<DiffLine> diskToEditor, boolean saving) {
        ButtonType mine = new ButtonType(saving ? "Overwrite the File" : "Keep My Text", ButtonData.OTHER);
        ButtonType theirs = new ButtonType("Load from Disk", ButtonData.OTHER);
        ButtonType later = new ButtonType(saving ? "Cancel" : "Decide When Saving", ButtonData.CANCEL_CLOSE);
        Label explanation = new Label("Another program changed " + fileName + " while you were editing it. If you"
                + " load it, Undo brings your text back. If you save over it, the local history keeps it.");
        explanation.setWrapText(true);
        explanation.setMinHeight(Label.USE_PREF_SIZE);
        DiffView diff = new DiffView("on disk", "in the editor");
        diff.show(diskToEditor, "The text is the same. Only the encoding or the line ends differ.");
        VBox content = new VBox(explanation, diff);
        content.getStyleClass().add("disk-conflict");
        VBox.setVgrow(diff, Priority.ALWAYS);

        Dialog<ButtonType> dialog = new Dialog<>();
        dialogs.adopt(dialog);
        dialog.setTitle("File Changed on Disk");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getStyleClass().add("comparison");
        dialog.getDialogPane().getButtonTypes().addAll(mine, theirs, later);
        CompletableFuture<Answer> answer = new CompletableFuture<>();
        dialog.setOnHidden(event -> answer.complete(
                dialog.getResult() == mine
                        ? Answer.KEEP_MINE
                        : dialog.getResult() == theirs ? Answer.LOAD_THEIRS : Answer.UNDECIDED));
        dialog.show();
        diff.takeFocus();
        return answer;
    }
}
