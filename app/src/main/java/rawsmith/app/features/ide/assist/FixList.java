package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.Objects;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.QuickFixes;
import rawsmith.parser.mods.problem.Fix;

/** Offers the quick fixes for the caret's line. */
final class FixList {
    private final Ide ide;
    private final Editor editor;
    private final CaretList<Fix> list;
    private @Nullable Analysis basis;

    FixList(Ide ide, Editor editor, Fixer fixer) {
        this.ide = ide;
        this.editor = editor;
        list = new CaretList<>(
                editor,
                Rows.list("fixes", "Quick fixes", fix -> Rows.row(fix.title(), "")),
                fix -> "",
                fix -> fixer.apply(Objects.requireNonNull(basis), fix));
        // The text area would swallow Alt+Enter before it reached the menu.
        Nodes.addInputMap(
                editor.area(), InputMap.ignore(EventPattern.keyPressed(KeyCode.ENTER, KeyCombination.ALT_DOWN)));
        editor.area().caretPositionProperty().addListener((caret, before, now) -> list.hide());
    }

    void open() {
        if (ide.workbench().analyses().fresh().isEmpty()) {
            editor.area().requestFocus();
            list.showWaiting(Ide.STILL_CHECKING, editor.area().getCaretPosition());
        }
        boolean waited = list.isVisible();
        ide.workbench().analyses().whenFresh(analysis -> {
            // The user has gone on typing, and the list would take the next Enter.
            if (waited && !list.isVisible()) {
                return;
            }
            int caret = editor.area().getCaretPosition();
            List<Fix> fixes = QuickFixes.at(analysis, editor.document().path(), caret);
            if (fixes.isEmpty()) {
                list.hide();
                ide.tell("There is no quick fix for this line.");
                return;
            }
            basis = analysis;
            editor.area().requestFocus();
            list.show(fixes, caret);
        });
    }
}
