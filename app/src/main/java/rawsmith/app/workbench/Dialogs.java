package rawsmith.app.workbench;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.Dialog;

/** Questions that need an answer. Tests put scripted answers in their place. */
public interface Dialogs {
    /** The choices are button labels: Enter takes the first, and a Cancel button is added. Empty if cancelled. */
    CompletableFuture<Optional<String>> ask(String question, String detail, String... choices);

    FilePicker files();

    /** Gives a feature's own dialog the window as its owner, with its icon and style sheets. */
    void adopt(Dialog<?> dialog);
}
