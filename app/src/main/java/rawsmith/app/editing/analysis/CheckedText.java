package rawsmith.app.editing.analysis;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.syntax.SyntaxTree;

/** What the latest round of checking said of one editor's text, and how far that text has moved on since. */
public final class CheckedText {
    private final Editor editor;
    private final EditsSinceCheck editsSince = new EditsSinceCheck();
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable SyntaxTree tree;
    private @Nullable FileOutline outline;
    private ProblemIndex problems = ProblemIndex.EMPTY;

    public CheckedText(Editor editor, ObservableValue<@Nullable CheckRound> checked) {
        this.editor = editor;
        editor.own(editor.document().onChange(change -> {
            if (tree != null) {
                editsSince.add(change);
            }
        }));
        editor.own(checked.subscribe(this::update));
        editor.own(editor.area().sceneProperty().subscribe(scene -> {
            if (scene != null) {
                editor.restyle();
            }
        }));
    }

    /** Null until the file has been analysed, and for a file outside the workspace. */
    public @Nullable SyntaxTree tree() {
        return tree;
    }

    /** The objects in {@link #tree}; null when that is. */
    public @Nullable FileOutline outline() {
        return outline;
    }

    public EditsSinceCheck editsSince() {
        return editsSince;
    }

    /** The problems that start between two offsets of the analysed text. */
    public List<Problem> problemsStartingIn(int from, int to) {
        return problems.startingIn(editor.document().path(), from, to);
    }

    public void onUpdate(Runnable listener) {
        listeners.add(listener);
    }

    private void update(@Nullable CheckRound checked) {
        RawFile file = checked == null
                ? null
                : checked.analysis().workspace().file(editor.document().path());
        // An editor that opens between two rounds may find a result for other text.
        boolean fits = file != null && file.text().equals(editor.document().text());
        tree = file != null && fits ? file.tree() : null;
        outline = checked != null && tree != null ? checked.analysis().catalog().outline(tree.file()) : null;
        problems = checked != null && fits ? checked.problems() : ProblemIndex.EMPTY;
        editsSince.clear();
        editor.restyle();
        listeners.forEach(Runnable::run);
    }
}
