package rawsmith.app.workbench;

import javafx.beans.value.ObservableValue;

/** A pane that was added to the window. */
public interface PaneHandle {
    /** Brings the pane into sight, opening its area if that is collapsed. The keyboard focus stays where it is. */
    void show();

    /** Shows the pane and moves the keyboard focus to its list, tree or first field. */
    void focus();

    /** Makes this the chosen tab of its area, but leaves a collapsed area collapsed. */
    void select();

    /** True while the pane is in sight. A hidden pane should do no work. */
    ObservableValue<Boolean> showing();
}
