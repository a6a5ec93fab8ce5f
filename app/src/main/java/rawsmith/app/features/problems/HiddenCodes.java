package rawsmith.app.features.problems;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;

/** The problem codes that the user has switched off for the open workspace. */
public final class HiddenCodes {
    private static final String KEY = "problems.off";

    private final ObjectProperty<Set<String>> codes = new SimpleObjectProperty<>(Set.of());
    private final ObservableValue<@Nullable Settings> workspaceSettings;

    public HiddenCodes(ObservableValue<@Nullable Settings> workspaceSettings) {
        this.workspaceSettings = workspaceSettings;
        workspaceSettings.subscribe(
                settings -> codes.set(settings == null ? Set.of() : Set.copyOf(settings.get(KEY, List.<String>of()))));
    }

    public ObservableValue<Set<String>> codes() {
        return codes;
    }

    public void set(String code, boolean off) {
        Set<String> changed = new TreeSet<>(codes.get());
        if (off) {
            changed.add(code);
        } else {
            changed.remove(code);
        }
        Optional.ofNullable(workspaceSettings.getValue())
                .ifPresent(settings -> settings.put(KEY, List.copyOf(changed)));
        codes.set(Set.copyOf(changed));
    }
}
