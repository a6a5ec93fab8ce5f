package rawsmith.app.workbench;

import javafx.beans.value.ObservableValue;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.Editors;

/**
 * What a {@link Feature} sees of the window. Everything here belongs to the JavaFX thread, and every future that it
 * returns completes there, unless a method says otherwise.
 */
public interface Workbench {
    Commands commands();

    Panes panes();

    StatusItems status();

    Documents documents();

    Editors editors();

    Analyses analyses();

    Project project();

    ExtraProblems problems();

    Notices notices();

    Tasks tasks();

    Dialogs dialogs();

    Appearance appearance();

    Settings settings();

    ManualLinks manual();

    /** Adds a line to the About box, such as the renderer in use. */
    void addAboutLine(String label, ObservableValue<String> value);

    /** Runs the action when the window closes for good, after unsaved text was saved or given up. */
    void onClose(Runnable action);
}
