package rawsmith.app.features.ide.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.Location;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Span;

/** What the IDE's features share: commands that act on an editor, and queries that run in the background. */
public final class Ide {
    /** What a dialog says while it waits for the analysis. It opens at once, so that no key meant for it reaches the file. */
    public static final String STILL_CHECKING = "The mod is still being checked…";

    private final Workbench workbench;

    public Ide(Workbench workbench) {
        this.workbench = workbench;
    }

    public Workbench workbench() {
        return workbench;
    }

    /** Without one, no analysis will come. */
    public boolean hasOpenMod() {
        return !workbench.project().paths().getValue().isEmpty();
    }

    /** Adds a command that needs an open file. */
    public Command addCommand(String id, MenuGroup group, String label, Consumer<Editor> action, String... keys) {
        return add(id, group, label, action, editor -> true, keys);
    }

    /** Adds a command that needs an open file which may be changed. */
    public Command addEditingCommand(
            String id, MenuGroup group, String label, Consumer<Editor> action, String... keys) {
        return add(id, group, label, action, editor -> !editor.document().isReadOnly(), keys);
    }

    private Command add(
            String id,
            MenuGroup group,
            String label,
            Consumer<Editor> action,
            Predicate<Editor> applies,
            String... keys) {
        ObservableValue<@Nullable Editor> active = workbench.editors().active();
        Command command = Command.of(id, group, label, () -> action.accept(Objects.requireNonNull(active.getValue())))
                .shortcut(keys)
                .enabledWhen(active.map(applies::test).orElse(false));
        workbench.commands().add(command);
        return command;
    }

    public void addToContextMenus(Command command) {
        workbench.editors().addPlugin(editor -> editor.addToContextMenu(command));
    }

    /** Asks about the caret in the background. The answer is dropped if the text or the caret has moved on by then. */
    public <T> void atCaret(Editor editor, String title, Function<AnalysedCaret, T> query, Consumer<T> then) {
        workbench.analyses().whenFresh(analysis -> {
            long revision = editor.document().revision();
            AnalysedCaret caret = new AnalysedCaret(
                    analysis, editor.document().path(), editor.area().getCaretPosition());
            inBackground(title, () -> query.apply(caret), answer -> {
                if (editor.document().revision() == revision && editor.area().getCaretPosition() == caret.offset()) {
                    then.accept(answer);
                }
            });
        });
    }

    public <T> void inBackground(String title, Supplier<T> query, Consumer<T> then) {
        Futures.detach(workbench.tasks().run(title, progress -> query.get()).thenAccept(then));
    }

    /** As {@link #apply(Analysis, WorkspaceEdit)}, for text alone. */
    public CompletableFuture<Boolean> apply(Analysis basis, List<FileEdit> edits) {
        return apply(basis, WorkspaceEdit.of(edits));
    }

    /** As {@link #apply(Analysis, WorkspaceEdit)}, for a command that has nothing more to do afterwards. */
    public void applyAndShow(Analysis basis, WorkspaceEdit edit) {
        Futures.detach(apply(basis, edit));
    }

    /**
     * Applies an edit that was worked out on an analysis, and goes to its focus. False, and the user is told, if it was
     * refused, as when its text has changed since.
     */
    public CompletableFuture<Boolean> apply(Analysis basis, WorkspaceEdit edit) {
        if (edit.edits().stream().allMatch(each -> isUnchanged(basis, each.file()))) {
            return workbench.documents().apply(edit).thenApply(applied -> {
                WorkspaceEdit.Focus focus = edit.focus();
                if (applied && focus != null) {
                    workbench.editors().reveal(focus.file(), Span.at(focus.caret()));
                }
                return applied;
            });
        }
        workbench.notices().show(Notice.warning("The text changed in the meantime, so it was not edited. Try again."));
        return CompletableFuture.completedFuture(false);
    }

    private boolean isUnchanged(Analysis basis, Path path) {
        Optional<String> now = workbench
                .documents()
                .find(path)
                .map(Document::text)
                .or(() -> textIn(workbench.analyses().latest().getValue(), path));
        return now.isPresent() && now.equals(textIn(basis, path));
    }

    private static Optional<String> textIn(@Nullable Analysis analysis, Path path) {
        return Optional.ofNullable(analysis)
                .map(any -> any.workspace().file(path))
                .map(RawFile::text);
    }

    public void reveal(Location location) {
        workbench.editors().reveal(location.file(), location.span());
    }

    public void tell(String text) {
        workbench.notices().show(Notice.info(text));
    }
}
