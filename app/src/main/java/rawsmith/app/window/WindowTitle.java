package rawsmith.app.window;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** The title: the active file, a star if it is unsaved, its workspace, and the program. */
final class WindowTitle {
    private WindowTitle() {}

    static ObservableValue<String> of(WindowParts parts) {
        ObservableValue<String> file = parts.documents()
                .active()
                .flatMap(
                        document -> document.modified().map(modified -> document.name() + (modified ? " * - " : " - ")))
                .orElse("");
        return Bindings.createStringBinding(
                () -> {
                    List<Path> roots = parts.project.roots();
                    return file.getValue()
                            + (roots.isEmpty() ? "" : roots.get(0).getFileName() + " - ") + "Rawsmith";
                },
                file,
                parts.project.paths());
    }
}
