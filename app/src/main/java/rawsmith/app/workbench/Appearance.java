package rawsmith.app.workbench;

import javafx.beans.value.ObservableValue;

/** The look of the window. Its root has the style class {@code dark} or {@code light}. */
public interface Appearance {
    ObservableValue<Boolean> dark();
}
