package rawsmith.app.workbench;

import javafx.beans.value.ObservableValue;

/** The look of the window. Its root has the style class {@code dark} or {@code light}. */
public interface Appearance {
    ObservableValue<Boolean> dark();

    /** Adds a feature's style sheet, which lies beside the given class, to the window, its pop-ups and dialogs. */
    void addStylesheet(Class<?> owner, String name);
}
