package rawsmith.app.features.ide.structure;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Lines;
import rawsmith.parser.syntax.SyntaxTree;

/** The outline of the active file, worked out in the background after each analysis. */
public final class Outlines {
    /** A file's objects, with the lines of the text that they were found in. */
    record Current(Path path, Lines lines, List<Outline> objects) {}

    private final Workbench workbench;
    private final ObjectProperty<@Nullable Current> current = new SimpleObjectProperty<>();
    private @Nullable SyntaxTree outlined;

    public Outlines(Workbench workbench) {
        this.workbench = workbench;
        workbench.analyses().atCaret().subscribe(this::follow);
    }

    ObservableValue<@Nullable Current> current() {
        return current;
    }

    private void follow(@Nullable AnalysedCaret caret) {
        RawFile file = caret == null ? null : caret.analysis().workspace().file(caret.path());
        if (caret == null || file == null) {
            outlined = null;
            current.set(null);
        } else if (!file.tree().equals(outlined)) {
            outlined = file.tree();
            Futures.detach(workbench
                    .tasks()
                    .run(
                            "Outlining",
                            progress -> new Current(
                                    file.path(), file.tree().lines(), Outline.of(caret.analysis(), file.path())))
                    .thenAccept(found -> {
                        if (file.tree().equals(outlined)) {
                            current.set(found);
                        }
                    }));
        }
    }
}
