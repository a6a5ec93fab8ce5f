package rawsmith.app.window;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Dialog;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.FilePicker;

/** Dialogs that answer as a test told them to, and are the real ones otherwise. */
public final class ScriptedDialogs implements Dialogs, FilePicker {
    private final Queue<Optional<String>> answers = new ConcurrentLinkedQueue<>();
    private final Queue<Path> picks = new ConcurrentLinkedQueue<>();
    private final List<String> questions = new CopyOnWriteArrayList<>();
    private Dialogs real;

    void fallBackOn(Dialogs dialogs) {
        real = dialogs;
    }

    /** The next question gets this answer without being shown. */
    public void answer(String choice) {
        answers.add(Optional.of(choice));
    }

    public void cancel() {
        answers.add(Optional.empty());
    }

    /** The next file dialog returns this path. With none queued, it is cancelled. */
    public void pick(Path path) {
        picks.add(path);
    }

    public List<String> questions() {
        return questions;
    }

    @Override
    public CompletableFuture<Optional<String>> ask(String question, String detail, String... choices) {
        questions.add(question);
        if (answers.isEmpty()) {
            return real.ask(question, detail, choices);
        }
        Optional<String> answer = answers.remove();
        answer.ifPresent(choice -> assertThat(choices).contains(choice));
        return completedFuture(answer);
    }

    @Override
    public FilePicker files() {
        return this;
    }

    @Override
    public void adopt(Dialog<?> dialog) {
        real.adopt(dialog);
    }

    @Override
    public Optional<Path> openFile(String title, Path folder, String... patterns) {
        return Optional.ofNullable(picks.poll());
    }

    @Override
    public Optional<Path> openFolder(String title, Path folder) {
        return Optional.ofNullable(picks.poll());
    }

    @Override
    public Optional<Path> saveFile(String title, Path folder, String name) {
        return Optional.ofNullable(picks.poll());
    }
}
