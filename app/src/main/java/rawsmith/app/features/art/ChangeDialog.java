package rawsmith.app.features.art;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.create.TargetMod;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.controls.DiffLine;
import rawsmith.app.workbench.controls.DiffView;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.objects.scaffold.art.ArtChange;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.text.TextFile;

/** A form above a preview of every line that it will change. Apply makes the change that is shown, as one undo step. */
final class ChangeDialog {
    private static final ButtonType APPLY = new ButtonType("Apply", ButtonBar.ButtonData.OK_DONE);
    private static final int HEADER_LINES = 4;
    private static final double NOTE_HEIGHT = 24;
    private static final double MOST_NOTES_IN_SIGHT = 4.5;

    /** Works out the change, in the background, from values that were read from the form beforehand. */
    interface Plan {
        ArtChange make() throws ScaffoldException;
    }

    /** The change is null if it was refused, and the sentence then says why. */
    private record Outcome(int edition, @Nullable ArtChange change, String sentence, List<DiffLine> lines) {}

    private final Ide ide;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Label sentence = Rows.wrapped(Ide.STILL_CHECKING);
    private final ListView<String> notes = Rows.list("art-notes", "What to know first", Rows::label);
    private final DiffView diff = new DiffView("Now", "After the change");
    private final Refresher<Outcome> refresher;
    private final Node form;
    private @Nullable ArtContext basis;
    private @Nullable Plan plan;
    private @Nullable ArtChange shown;
    private int edition;

    /** @param formGrows whether the form, and not the preview, takes the spare room */
    ChangeDialog(Ide ide, String title, Node form, boolean formGrows) {
        this.ide = ide;
        this.form = form;
        this.refresher = new Refresher<>(ide.workbench().tasks(), "Working out the change", this::job, this::show);
        sentence.setId("art-summary");
        notes.setFixedCellSize(NOTE_HEIGHT);
        notes.setMinHeight(Region.USE_PREF_SIZE);
        notes.managedProperty().bind(notes.visibleProperty());
        notes.setVisible(false);
        diff.setId("art-diff");
        form.setDisable(true);
        VBox.setVgrow(formGrows ? form : diff, Priority.ALWAYS);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getStyleClass().add("art-dialog");
        dialog.getDialogPane().setContent(new VBox(form, sentence, notes, diff));
        dialog.getDialogPane().getButtonTypes().addAll(APPLY, ButtonType.CANCEL);
        applyButton().setId("art-apply");
        applyButton().setDisable(true);
        applyButton().addEventFilter(ActionEvent.ACTION, event -> {
            if (basis != null && shown != null) {
                ide.applyAndShow(basis.analysis(), shown.edit());
            }
        });
    }

    /** Adds a button that closes the dialog and does something else. */
    void addAlternative(String label, Runnable action) {
        ButtonType type = new ButtonType(label, ButtonBar.ButtonData.LEFT);
        dialog.getDialogPane().getButtonTypes().add(type);
        Node button = dialog.getDialogPane().lookupButton(type);
        ButtonBar.setButtonUniformSize(button, false);
        button.addEventFilter(ActionEvent.ACTION, event -> action.run());
    }

    void onClosed(Runnable action) {
        dialog.showingProperty().subscribe((before, showing) -> {
            if (!showing) {
                action.run();
            }
        });
    }

    /** Opens at once, so that no key reaches the file, and lets the form be filled when the mod has been checked. */
    void open(Consumer<ArtContext> fill) {
        Caret caret = ide.workbench().editors().caret().getValue();
        ide.workbench().dialogs().adopt(dialog);
        dialog.show();
        TargetMod.with(
                ide,
                (analysis, mod) ->
                        ide.inBackground("Reading the graphics", () -> ArtContext.of(analysis, mod, caret), found -> {
                            if (dialog.isShowing()) {
                                basis = found;
                                dialog.setTitle(dialog.getTitle() + ", in " + mod.id());
                                form.setDisable(false);
                                fill.accept(found);
                            }
                        }),
                this::refuse);
    }

    /** Shows what this plan would do. Until then nothing can be applied. */
    void preview(Plan newPlan) {
        withdraw();
        plan = newPlan;
        refresher.request();
    }

    /** Says why there is nothing to apply. */
    void refuse(String reason) {
        withdraw();
        show(new Outcome(edition, null, reason, List.of()));
    }

    /** For a form that has changed, and has yet to give its new plan. */
    void withdraw() {
        edition++;
        plan = null;
        shown = null;
        applyButton().setDisable(true);
    }

    private Supplier<Outcome> job() {
        Plan wanted = plan;
        ArtContext from = basis;
        int asked = edition;
        return () -> {
            if (wanted == null || from == null) {
                return new Outcome(-1, null, "", List.of());
            }
            try {
                ArtChange change = wanted.make();
                return new Outcome(asked, change, change.summary(), linesOf(change.edit(), from));
            } catch (ScaffoldException refusal) {
                return new Outcome(asked, null, String.valueOf(refusal.getMessage()), List.of());
            }
        };
    }

    private void show(Outcome outcome) {
        if (outcome.edition() != edition) {
            return;
        }
        ArtChange change = outcome.change();
        shown = change;
        applyButton().setDisable(change == null);
        sentence.setText(outcome.sentence());
        sentence.getStyleClass().remove(Styles.WARNING);
        if (change == null) {
            sentence.getStyleClass().add(Styles.WARNING);
        }
        notes.getItems().setAll(change == null ? List.of() : change.notes());
        notes.setPrefHeight(
                NOTE_HEIGHT * Math.min(MOST_NOTES_IN_SIGHT, notes.getItems().size()) + 4);
        notes.setVisible(!notes.getItems().isEmpty());
        diff.show(outcome.lines(), "Nothing will change.");
    }

    private Node applyButton() {
        return dialog.getDialogPane().lookupButton(APPLY);
    }

    private static List<DiffLine> linesOf(WorkspaceEdit edit, ArtContext basis) {
        List<DiffLine> lines = new ArrayList<>();
        edit.editsByFile().forEach((path, edits) -> {
            RawFile file = Objects.requireNonNull(basis.analysis().workspace().file(path));
            lines.add(heading(file.relativePath()));
            lines.addAll(DiffLine.between(file.text(), TextEdit.apply(file.text(), edits)));
        });
        List<DiffLine> images = new ArrayList<>();
        for (CreatedFile file : edit.newFiles()) {
            String name = basis.mod().root().relativize(file.path()).toString().replace('\\', '/');
            TextFile content = file.content();
            if (content == null) {
                images.add(heading(name + " (new image)"));
                continue;
            }
            lines.add(heading(name + " (new file)"));
            int number = 0;
            for (String line : content.text().lines().toList()) {
                // Every new file starts with the same header, which would fill a short preview.
                if (++number > HEADER_LINES) {
                    lines.add(new DiffLine(DiffLine.Kind.ADDED, 0, number, line));
                }
            }
        }
        lines.addAll(images);
        return lines;
    }

    private static DiffLine heading(String text) {
        return new DiffLine(DiffLine.Kind.GAP, 0, 0, text);
    }
}
