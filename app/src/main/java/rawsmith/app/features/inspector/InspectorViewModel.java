package rawsmith.app.features.inspector;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.form.Form;
import rawsmith.parser.editing.form.FormRow;
import rawsmith.parser.editing.tokens.ObjectText;
import rawsmith.parser.editing.tokens.Refusal;
import rawsmith.parser.editing.tokens.Section;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;

/** Follows the caret with a form, and turns changes to the form into edits. The slow parts run in the background. */
final class InspectorViewModel {
    private record Change(Form form, String key, @Nullable List<String> arguments, Runnable whenDropped) {}

    /** The edits for a change, or why there are none. */
    private record Outcome(List<TextEdit> edits, String refusal) {}

    private final Workbench workbench;
    private final ObservableValue<@Nullable AnalysedCaret> caret;
    private final ObjectProperty<@Nullable Form> form = new SimpleObjectProperty<>();
    private final StringProperty refusal = new SimpleStringProperty("");
    private final Deque<Change> changes = new ArrayDeque<>();

    /** While {@code showing} is false it does nothing at all. */
    InspectorViewModel(Workbench workbench, ObservableValue<Boolean> showing) {
        this.workbench = workbench;
        this.caret = workbench.analyses().atCaret().when(showing);
        Refresher<Optional<Form>> forms = new Refresher<>(workbench.tasks(), "Inspecting", this::nextForm, this::show);
        caret.subscribe(now -> forms.request());
    }

    /** Null where the caret is in no object. */
    ObservableValue<@Nullable Form> form() {
        return form;
    }

    /** Why the last change was not made; empty once the form has moved on. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    boolean isReadOnly(Form shown) {
        Path file = shown.section().text().tree().file();
        return workbench.documents().find(file).map(Document::isReadOnly).orElse(true);
    }

    /**
     * Gives a row those arguments, or with null removes its token, as one undo step. Changes are made one after another.
     *
     * @param whenDropped runs if the text stays as it is
     */
    void change(Form shown, FormRow row, @Nullable List<String> arguments, Runnable whenDropped) {
        refusal.set("");
        changes.add(new Change(shown, row.key(), arguments, whenDropped));
        if (changes.size() == 1) makeNextChange();
    }

    private Supplier<Optional<Form>> nextForm() {
        AnalysedCaret at = caret.getValue();
        Form before = form.get();
        return () -> Optional.ofNullable(at == null ? null : formAt(at, before));
    }

    private void show(Optional<Form> built) {
        if (!built.equals(Optional.ofNullable(form.get()))) {
            refusal.set("");
            form.set(built.orElse(null));
        }
    }

    private static @Nullable Form formAt(AnalysedCaret at, @Nullable Form before) {
        if (before != null && before.analysis().equals(at.analysis())) {
            ObjectText text = before.section().text();
            if (text.tree().file().equals(at.path())
                    && text.meaning().object().equals(at.analysis().catalog().objectAt(at.path(), at.offset()))) {
                Section section = text.sectionAt(at.offset());
                return section.equals(before.section()) ? before : new Form(at.analysis(), section);
            }
        }
        Section section = Form.sectionAt(at.analysis(), at.path(), at.offset());
        return section == null ? null : new Form(at.analysis(), section);
    }

    private void makeNextChange() {
        Change change = changes.peek();
        if (change == null) return;
        workbench
                .analyses()
                .whenFresh(analysis -> Futures.detach(workbench
                        .tasks()
                        .run("Changing a token", progress -> outcome(change, analysis))
                        .whenComplete((outcome, failure) -> {
                            // If the text has changed meanwhile, the change stays first in line and is worked out
                            // again.
                            if (outcome == null || workbench.analyses().fresh().equals(Optional.of(analysis)))
                                finish(changes.remove(), outcome);
                            makeNextChange();
                        })));
    }

    private void finish(Change change, @Nullable Outcome outcome) {
        if (outcome == null || outcome.edits.isEmpty()) {
            refusal.set(outcome == null ? "" : outcome.refusal);
            change.whenDropped.run();
            return;
        }
        FileEdit edit = new FileEdit(change.form.section().text().tree().file(), outcome.edits);
        Futures.detach(workbench.documents().apply(List.of(edit)).thenAccept(applied -> {
            if (!applied) change.whenDropped.run();
        }));
    }

    private static Outcome outcome(Change change, Analysis analysis) {
        Form current = change.form.in(analysis);
        if (current == null) return new Outcome(List.of(), change.form.section().title() + " is no longer there.");
        try {
            return new Outcome(current.edits(change.key, change.arguments), "");
        } catch (Refusal refused) {
            return new Outcome(List.of(), String.valueOf(refused.getMessage()));
        }
    }
}
