package rawsmith.app.editing.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.text.TextFile;

/**
 * One action of the user's in one document.
 *
 * @param changes in the order they were made
 * @param formatBefore null, as is {@code formatAfter}, unless the step changed encoding or line ends
 * @param shared null unless the same action changed other documents too, or made or moved files
 */
record UndoStep(
        List<TextChange> changes,
        @Nullable TextFile formatBefore,
        @Nullable TextFile formatAfter,
        @Nullable SharedEdit shared) {

    static UndoStep of(List<TextChange> changes) {
        return new UndoStep(List.copyOf(changes), null, null, null);
    }

    UndoStep inverse() {
        List<TextChange> back = new ArrayList<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            back.add(changes.get(i).inverse());
        }
        return new UndoStep(back, formatAfter, formatBefore, shared);
    }
}
