package rawsmith.app.editing.document;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.text.TextFile;

/** The text of an open file with its undo history. It needs no editor, so tabs in the background stay light. */
public final class OpenDocument implements Document {
    /** The editor that shows the document. It hears of every change but those that it made itself. */
    public interface View {
        /** {@code fromHistory} is true for undo and redo, which should bring the place into sight. */
        void changed(TextChange change, boolean fromHistory);
    }

    private static final long NO_STATE = -1;

    private final Path path;
    private final boolean readOnly;
    private final StringBuilder buffer;
    private UndoHistory history = new UndoHistory();
    private final List<Consumer<TextChange>> listeners = new CopyOnWriteArrayList<>();
    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final ObjectProperty<TextFile> format;
    private TextFile saved;
    private long savedState;
    private long revision;
    private @Nullable String snapshot;
    private @Nullable View view;

    public OpenDocument(Path path, TextFile file, boolean readOnly) {
        this.path = path;
        this.readOnly = readOnly;
        buffer = new StringBuilder(file.text());
        snapshot = file.text();
        format = new SimpleObjectProperty<>(file);
        saved = file;
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public String text() {
        if (snapshot == null) {
            snapshot = buffer.toString();
        }
        return snapshot;
    }

    @Override
    public long revision() {
        return revision;
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public ObservableValue<Boolean> modified() {
        return modified;
    }

    @Override
    public TextFile saved() {
        return saved;
    }

    @Override
    public ObservableValue<TextFile> format() {
        return format;
    }

    @Override
    public void setContent(TextFile content) {
        if (!content.equals(content())) {
            record(stepTo(content));
        }
        updateModified();
    }

    @Override
    public void reload(TextFile onDisk) {
        saved = onDisk;
        if (!onDisk.equals(content())) {
            record(stepTo(onDisk));
        }
        markSaved(onDisk, checkpoint());
    }

    @Override
    public void markUnsavedAgainst(TextFile onDisk) {
        markSaved(onDisk, NO_STATE);
    }

    @Override
    public Subscription onChange(Consumer<TextChange> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void showIn(@Nullable View newView) {
        view = newView;
    }

    /** Takes over changes that the view has made already, as one undo step or as part of the word being typed. */
    public void typed(List<TextChange> changes) {
        if (changes.size() == 1) {
            history.addTyped(changes.get(0));
        } else {
            history.add(UndoStep.of(changes));
        }
        for (TextChange change : changes) {
            replace(change);
            listeners.forEach(listener -> listener.accept(change));
        }
        updateModified();
    }

    void edit(List<TextChange> changes, @Nullable SharedEdit shared) {
        record(new UndoStep(changes, null, null, shared));
        updateModified();
    }

    @Nullable
    UndoStep nextStep(UndoDirection direction) {
        return history.next(direction);
    }

    void step(UndoDirection direction) {
        perform(history.move(direction), true);
        updateModified();
    }

    /** Carries on from the document of a file that was moved here. */
    void takeOver(OpenDocument old) {
        perform(stepTo(old.content()), false);
        history = old.history;
        markSaved(old.saved, old.savedState);
    }

    /** Names the present content, for {@link #markSaved} once it has been written. */
    long checkpoint() {
        history.endTyping();
        return history.state();
    }

    void markSaved(TextFile onDisk, long checkpoint) {
        saved = onDisk;
        savedState = checkpoint;
        updateModified();
    }

    private UndoStep stepTo(TextFile content) {
        return new UndoStep(TextChanges.between(text(), content.text()), format.get(), content, null);
    }

    private void record(UndoStep step) {
        history.add(step);
        perform(step, false);
    }

    private void perform(UndoStep step, boolean fromHistory) {
        for (TextChange change : step.changes()) {
            replace(change);
            if (view != null) {
                view.changed(change, fromHistory);
            }
            listeners.forEach(listener -> listener.accept(change));
        }
        if (step.formatAfter() != null) {
            revision++;
            format.set(step.formatAfter());
        }
    }

    private void replace(TextChange change) {
        buffer.replace(change.offset(), change.removedEnd(), change.inserted());
        snapshot = null;
        revision++;
    }

    private void updateModified() {
        modified.set(history.state() != savedState);
    }
}
