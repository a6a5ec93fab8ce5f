package rawsmith.app.features.ide.navigate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Inputs;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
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
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final StringProperty newId = new SimpleStringProperty("");
    private final TextField field = Inputs.text("rename-text", "New ID", newId);
    private final Label heading = Rows.label("New ID");
    private final PlaceList preview = new PlaceList("rename", "", place -> {});
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private @Nullable Subject subject;
    private boolean renameWhenFound;

    private RenameDialog(Ide ide) {
        this.ide = ide;
    }

    public static void install(Ide ide) {
        ide.addToContextMenus(ide.addEditingCommand(
                "code.rename", MenuGroup.EDIT_REFACTOR, "Rename…", editor -> new RenameDialog(ide).open(editor), "F2"));
    }

    private void open(Editor editor) {
        show();
        ide.workbench().analyses().whenFresh(analysis -> {
            AnalysedCaret caret = new AnalysedCaret(
                    analysis, editor.document().path(), editor.area().getCaretPosition());
            ide.inBackground("Finding usages", () -> subjectAt(caret), found -> {
                if (found.isEmpty()) {
                    refuse("Put the caret on an ID, such as a creature's or a caste's, to rename it.");
                } else {
                    found.get().obstacle.ifPresentOrElse(this::refuse, () -> fill(found.get()));
                }
            });
        });
    }

    /** The dialog stays, or a new ID that is being typed would run on into the file. */
    private void refuse(String reason) {
        refused.set(true);
        field.setEditable(false);
        preview.show(reason, List.of());
    }

    private void fill(Subject found) {
        subject = found;
        heading.setText("New ID for the " + found.symbol.label());
        if (newId.get().isEmpty()) {
            newId.set(found.symbol.id());
            field.selectAll();
        } else {
            attempt(renameWhenFound);
        }
    }

    private static Optional<Subject> subjectAt(AnalysedCaret caret) {
        Analysis analysis = caret.analysis();
        return Symbols.at(analysis, caret.path(), caret.offset())
                .map(symbol ->
                        new Subject(analysis, symbol, Usages.of(analysis, symbol), Rename.obstacle(analysis, symbol)));
    }

    private void show() {
        preview.show(Ide.STILL_CHECKING, List.of());
        VBox places = preview.view();
        refused.subscribe(now -> places.pseudoClassStateChanged(
                Styles.STATE_DANGER, now && (subject == null || !newId.get().equals(subject.symbol.id()))));
        places.setPrefSize(680, 260);
        VBox.setVgrow(places, Priority.ALWAYS);
        dialog.setTitle("Rename");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new VBox(8, heading, field, places));
        dialog.getDialogPane().getButtonTypes().addAll(RENAME, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(RENAME);
        button.disableProperty().bind(refused);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            renameWhenFound = true;
            attempt(true);
        });
        newId.subscribe((before, typed) -> {
            renameWhenFound = false;
            refused.set(false);
            attempt(false);
        });
        ide.workbench().dialogs().adopt(dialog);
        dialog.show();
        field.requestFocus();
    }

    /** Shows what the typed ID would change, and changes it if asked to. */
    private void attempt(boolean apply) {
        Subject found = subject;
        if (found == null) {
            return;
        }
        String typed = newId.get();
        ide.inBackground("Trying the new ID", () -> Rename.of(found.analysis, found.symbol, typed), result -> {
            if (!typed.equals(newId.get()) || !dialog.isShowing()) {
                return;
            }
            refused.set(result instanceof Rename.Refused);
            if (result instanceof Rename.Refused refusal) {
                preview.show(refusal.reason(), PlaceList.of(found.places));
            } else if (result instanceof Rename.Ready ready) {
                preview.show(
                        Counts.of(ready.places().size(), "place") + " in "
                                + Counts.of(ready.edits().size(), "file") + " will change, as one undo step.",
                        PlaceList.of(ready.places()));
                if (apply) {
                    dialog.close();
                    Futures.detach(ide.apply(found.analysis, ready.edits()));
                }
            }
        });
    }
}
