package rawsmith.app.features.ide.navigate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Inputs;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.editing.rename.Rename;

/** Asks for a new ID, and shows every place that will change, or why none can. */
public final class RenameDialog {
    private static final ButtonType RENAME = new ButtonType("Rename", ButtonBar.ButtonData.OK_DONE);

    private record Subject(Analysis analysis, Symbol symbol, List<Usages.Usage> places, Optional<String> obstacle) {}

    private final Ide ide;
    private final Subject subject;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final StringProperty newId = new SimpleStringProperty();
    private final PlaceList preview = new PlaceList("rename", "", place -> {});
    private final BooleanProperty refused = new SimpleBooleanProperty();

    private RenameDialog(Ide ide, Subject subject) {
        this.ide = ide;
        this.subject = subject;
    }

    public static void install(Ide ide) {
        ide.addToContextMenus(ide.addEditingCommand(
                "code.rename",
                MenuGroup.EDIT_REFACTOR,
                "Rename…",
                editor -> ide.atCaret(editor, "Finding usages", RenameDialog::subjectAt, found -> {
                    if (found.isEmpty()) {
                        ide.tell("Put the caret on an ID, such as a creature's or a caste's, to rename it.");
                    } else {
                        found.get().obstacle.ifPresentOrElse(ide::tell, () -> new RenameDialog(ide, found.get())
                                .show());
                    }
                }),
                "F2"));
    }

    private static Optional<Subject> subjectAt(AnalysedCaret caret) {
        Analysis analysis = caret.analysis();
        return Symbols.at(analysis, caret.path(), caret.offset())
                .map(symbol ->
                        new Subject(analysis, symbol, Usages.of(analysis, symbol), Rename.obstacle(analysis, symbol)));
    }

    private void show() {
        newId.set(subject.symbol.id());
        TextField field = Inputs.text("rename-text", "New ID", newId);
        VBox places = preview.view();
        refused.subscribe(now -> places.pseudoClassStateChanged(
                Styles.STATE_DANGER, now && !newId.get().equals(subject.symbol.id())));
        places.setPrefSize(680, 260);
        VBox.setVgrow(places, Priority.ALWAYS);
        dialog.setTitle("Rename");
        dialog.setResizable(true);
        dialog.getDialogPane()
                .setContent(new VBox(8, Rows.label("New ID for the " + subject.symbol.label()), field, places));
        dialog.getDialogPane().getButtonTypes().addAll(RENAME, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(RENAME);
        button.disableProperty().bind(refused);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            attempt(ready -> {
                dialog.close();
                Futures.detach(ide.apply(subject.analysis, ready.edits()));
            });
        });
        newId.subscribe(typed -> {
            refused.set(false);
            attempt(ready -> {});
        });
        ide.workbench().dialogs().adopt(dialog);
        dialog.show();
        field.requestFocus();
        field.selectAll();
    }

    private void attempt(Consumer<Rename.Ready> ifReady) {
        String typed = newId.get();
        ide.inBackground("Trying the new ID", () -> Rename.of(subject.analysis, subject.symbol, typed), result -> {
            if (!typed.equals(newId.get()) || !dialog.isShowing()) {
                return;
            }
            refused.set(result instanceof Rename.Refused);
            if (result instanceof Rename.Refused refusal) {
                preview.show(refusal.reason(), PlaceList.of(subject.places));
            } else if (result instanceof Rename.Ready ready) {
                preview.show(
                        Counts.of(ready.places().size(), "place") + " in "
                                + Counts.of(ready.edits().size(), "file") + " will change, as one undo step.",
                        PlaceList.of(ready.places()));
                ifReady.accept(ready);
            }
        });
    }
}
