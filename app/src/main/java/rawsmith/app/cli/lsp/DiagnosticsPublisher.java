package rawsmith.app.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Sends the editor the problems of every file of the mods, and after that only those that have changed. */
final class DiagnosticsPublisher {
    /** The diagnostics of one round, by file. */
    record Round(Analysis analysis, Map<Path, List<Diagnostic>> byFile) {}

    private final ServerHost host;
    private final Map<Path, EditorText> open;
    private final Map<Path, PublishDiagnosticsParams> sent = new HashMap<>();
    private final Set<Path> warnedOfEncoding = new HashSet<>();
    private @Nullable Workspace onDisk;
    private boolean stopped;

    /** {@code open} is the live map of the editor's texts. */
    DiagnosticsPublisher(ServerHost host, Map<Path, EditorText> open) {
        this.host = host;
        this.open = open;
    }

    void loaded(@Nullable Workspace workspace) {
        onDisk = workspace;
        if (workspace == null) {
            List.copyOf(sent.keySet()).forEach(file -> send(file, List.of()));
        }
    }

    void closed(Path file) {
        warnedOfEncoding.remove(file);
    }

    void stop() {
        stopped = true;
    }

    /** Runs in the background. */
    Round prepare(Analysis analysis) {
        analysis.failures().stream().limit(1).forEach(failure -> Log.failure("A check failed", failure));
        Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
        for (Problem problem : analysis.problems()) {
            byFile.computeIfAbsent(problem.file(), file -> new ArrayList<>()).add(Diagnostics.of(problem));
        }
        return new Round(analysis, byFile);
    }

    void publish(Round round) {
        for (Path file : open.keySet()) {
            send(file, ofOpenFile(round, file));
        }
        if (round.analysis().isComplete()) {
            Set<Path> others = new LinkedHashSet<>(round.byFile().keySet());
            others.addAll(sent.keySet());
            others.removeAll(open.keySet());
            others.forEach(file -> send(file, round.byFile().getOrDefault(file, List.of())));
        }
    }

    /** Where the editor has garbled the accents, one warning takes the place of the problems that they would cause. */
    private List<Diagnostic> ofOpenFile(Round round, Path path) {
        RawFile shown = round.analysis().workspace().file(path);
        RawFile stored = onDisk == null ? null : onDisk.file(path);
        Diagnostic misread =
                shown == null || stored == null ? null : MisreadEncoding.find(stored.content(), shown.tree());
        if (shown == null || misread == null) {
            warnedOfEncoding.remove(path);
            return round.byFile().getOrDefault(path, List.of());
        }
        if (warnedOfEncoding.add(path)) {
            host.warn(misread.getMessage());
        }
        return Stream.concat(
                        Stream.of(misread),
                        round.analysis().problems(path).stream()
                                .filter(problem -> MisreadEncoding.firstBeyondAscii(
                                                problem.span().of(shown.text()))
                                        < 0)
                                .map(Diagnostics::of))
                .toList();
    }

    private void send(Path file, List<Diagnostic> diagnostics) {
        EditorText text = open.get(file);
        PublishDiagnosticsParams before = sent.get(file);
        String uri = text != null ? text.uri() : before != null ? before.getUri() : FileUris.uri(file);
        PublishDiagnosticsParams now =
                new PublishDiagnosticsParams(uri, diagnostics, text == null ? null : text.version());
        if (stopped || now.equals(before)) {
            return;
        }
        if (before != null && !before.getUri().equals(uri)) {
            host.client().publishDiagnostics(new PublishDiagnosticsParams(before.getUri(), List.of()));
        }
        host.client().publishDiagnostics(now);
        if (text == null && diagnostics.isEmpty()) {
            sent.remove(file);
        } else {
            sent.put(file, now);
        }
    }
}
