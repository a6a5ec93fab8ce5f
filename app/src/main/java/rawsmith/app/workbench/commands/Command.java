package rawsmith.app.workbench.commands;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * Something the user can ask for: a menu entry and its shortcuts.
 *
 * @param id a stable name such as {@code file.save}
 * @param checked the state of the tick beside a command that switches something; null for other commands
 */
public record Command(
        String id,
        MenuGroup group,
        String label,
        Runnable action,
        List<KeyCombination> shortcuts,
        ObservableValue<Boolean> enabled,
        @Nullable ObservableValue<Boolean> checked) {

    public static Command of(String id, MenuGroup group, String label, Runnable action) {
        return new Command(id, group, label, action, List.of(), new SimpleBooleanProperty(true), null);
    }

    /** Takes combinations such as {@code Shortcut+Shift+S}; the menu shows the first. */
    public Command shortcut(String... keys) {
        List<KeyCombination> parsed =
                Arrays.stream(keys).map(KeyCombination::valueOf).toList();
        return new Command(id, group, label, action, parsed, enabled, checked);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(id, group, label, action, shortcuts, condition, checked);
    }

    public Command checkedWhen(ObservableValue<Boolean> condition) {
        return new Command(id, group, label, action, shortcuts, enabled, condition);
    }

    /** Does nothing while the command is disabled. */
    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }
}
