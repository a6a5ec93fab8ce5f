package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.live.LiveListener;
import rawsmith.parser.live.LiveWorkspace;
import rawsmith.parser.live.LoadRequest;
import rawsmith.parser.live.OpenText;
import rawsmith.parser.live.WorkspaceReloader;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.text.TextFile;

/** The server's side of the live workspace: it passes on the editor's texts, and runs requests on a fitting analysis. */
final class ServedWorkspace implements LiveListener {
    private final ServerHost host;
    private final LiveWorkspace live;
    private final ServedRoots roots = new ServedRoots();
    private final Map<Path, EditorText> open = new LinkedHashMap<>();
    private final DiagnosticsPublisher diagnostics;
    private final List<Runnable> waitingForLoad = new ArrayList<>();
    private final GameChoice game;
    private final @Nullable GameVersion version;
    private List<Path> loadedPaths = List.of();
    private boolean indexed;

    ServedWorkspace(ServerHost host, GameChoice game, @Nullable GameVersion version) {
        this.host = host;
        this.game = game;
        this.version = version;
        diagnostics = new DiagnosticsPublisher(host, open);
        live = new LiveWorkspace(host, this);
        live.followRounds(diagnostics::prepare, diagnostics::publish);
        live.followRounds(analysis -> analysis, this::indexOnce);
        live.watchDisk(openFile -> {});
        forgetMods();
    }

    /** Reads the game's objects ahead, so that the first rename or search for references is quick. */
    private void indexOnce(Analysis analysis) {
        if (analysis.isComplete() && !indexed) {
            indexed = true;
            host.inBackground(() -> analysis.meanings().all().forEach(ObjectMeaning::prepare));
        }
    }

    private void forgetMods() {
        live.switchTo(() -> new LoadRequest(loadedPaths, game, version, null), new WorkspaceReloader());
    }

    void changeFolders(List<Path> added, List<Path> removed) {
        roots.changeFolders(added, removed);
        if (!loadIfRootsDiffer()) {
            coverOpenFiles();
        }
    }

    void open(Path file, EditorText text) {
        open.put(file, text);
        live.open(file, new OpenText() {
            @Override
            public String text() {
                return requireNonNull(open.get(file)).text();
            }

            @Override
            public @Nullable TextFile format() {
                return null;
            }
        });
        coverOpenFiles();
        // Nobody is typing yet, and the editor waits for this file's diagnostics even if its text is that on disk.
        live.checkAgain();
    }

    void change(Path file, int newVersion, List<TextDocumentContentChangeEvent> changes) {
        if (open.computeIfPresent(file, (path, text) -> text.changed(newVersion, changes)) != null) {
            live.textChanged();
        }
    }

    void close(Path file) {
        if (open.remove(file) != null) {
            live.close(file, null);
            diagnostics.closed(file);
            coverOpenFiles();
            live.checkAgain();
        }
    }

    void filesChanged() {
        coverOpenFiles();
        live.refresh();
    }

    void stop() {
        live.stop();
        diagnostics.stop();
    }

    @Override
    public void loaded(@Nullable Workspace onDisk) {
        diagnostics.loaded(onDisk);
    }

    @Override
    public void settledChanged(boolean settled) {
        if (settled) {
            host.execute(() -> {
                coverOpenFiles();
                List<Runnable> due = List.copyOf(waitingForLoad);
                waitingForLoad.clear();
                due.forEach(this::whenLoaded);
            });
        }
    }

    private void coverOpenFiles() {
        if (live.isSettled()) {
            roots.coverOpenFiles(open, live.onDisk());
            loadIfRootsDiffer();
        }
    }

    private boolean loadIfRootsDiffer() {
        List<Path> wanted = roots.paths();
        if (wanted.equals(loadedPaths)) {
            return false;
        }
        loadedPaths = wanted;
        indexed = false;
        if (wanted.isEmpty()) {
            forgetMods();
        }
        live.load();
        return true;
    }

    private void whenLoaded(Runnable action) {
        if (live.isSettled()) {
            action.run();
        } else {
            waitingForLoad.add(action);
        }
    }

    /** Answers a question about the whole workspace; with null if nothing is loaded. */
    <T> CompletableFuture<T> ask(Function<WorkspaceView, @Nullable T> question) {
        return answer(false, question);
    }

    /** Answers for the text that the file has now, whatever is typed meanwhile; with null if it is no loaded raw. */
    <T> CompletableFuture<T> askAbout(TextDocumentIdentifier document, Function<FileView, @Nullable T> question) {
        Path file = FileUris.path(requireNonNull(document.getUri())).orElse(null);
        EditorText asked = open.get(file);
        return answer(false, view -> view.file(file, asked).map(question).orElse(null));
    }

    /** As {@link #askAbout}, for edits that may span files. It refuses if the text moves on. */
    <T> CompletableFuture<T> askForEdits(
            TextDocumentIdentifier document, boolean needsAllProblems, Function<FileView, @Nullable T> question) {
        Path file = FileUris.path(requireNonNull(document.getUri())).orElse(null);
        EditorText asked = open.get(file);
        return answer(needsAllProblems || asked == null, view -> {
            if (asked != null && !asked.equals(view.open().get(file))) {
                throw Refusals.of(ResponseErrorCode.ContentModified, "The text changed in the meantime.");
            }
            return view.file(file, asked).map(question).orElse(null);
        });
    }

    /** The editor cancels a request by cancelling its future, and then no more work is started for it. */
    private <T> CompletableFuture<T> answer(boolean needsAllProblems, Function<WorkspaceView, @Nullable T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Runnable nothing = () -> answer.complete(null);
        Consumer<Analysis> work = analysis -> {
            WorkspaceView view = new WorkspaceView(analysis, Map.copyOf(open));
            host.inBackground(() -> {
                try {
                    answer.complete(answer.isDone() ? null : question.apply(view));
                } catch (RuntimeException | Error failure) {
                    answer.completeExceptionally(failure);
                }
            });
        };
        whenLoaded(() -> {
            if (live.onDisk() == null || answer.isDone()) {
                nothing.run();
            } else if (needsAllProblems) {
                live.whenFresh(work, nothing);
            } else {
                live.whenOpenFilesFresh(work, nothing);
            }
        });
        return answer;
    }
}
