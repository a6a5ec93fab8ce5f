package rawsmith.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** The language server as an editor meets it: a process of its own, on the large mod, with one creature file open. */
final class ServerLatency implements LanguageClient {
    private static final int STARTS = 3;
    private static final int EDITS = 7;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final List<Double> first = new ArrayList<>();
    private final List<Double> others = new ArrayList<>();
    private final List<Double> completions = new ArrayList<>();
    private final List<Double> diagnostics = new ArrayList<>();
    private final Path mod;
    private final String uri;
    private final String text;
    private int version;

    private ServerLatency(Path mod) throws IOException {
        this.mod = mod;
        Path file = mod.resolve("objects/creature_0_creature_domestic.txt");
        uri = file.toUri().toString();
        text = Files.readString(file, StandardCharsets.ISO_8859_1) + "\n";
    }

    static void report(Path scratch) throws IOException, InterruptedException {
        ServerLatency editor = new ServerLatency(LargeMod.in(scratch));
        for (int i = 0; i < STARTS; i++) {
            ProcessBuilder builder = new ProcessBuilder(WindowBenchmark.LAUNCHER, "lsp");
            builder.environment().put("JAVA_TOOL_OPTIONS", "-Drawsmith.home=" + scratch.resolve("server-home"));
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            try {
                editor.use(process);
            } finally {
                process.destroy();
                process.waitFor();
            }
        }
        print("start to the open file's diagnostics", editor.first);
        print("start to the other files' diagnostics", editor.others);
        print("\"[\" to its completions", editor.completions);
        print("an edit to its diagnostic", editor.diagnostics);
    }

    private static void print(String title, List<Double> times) {
        WindowBenchmark.print(
                "language server, %s, median of %d: %.0f ms, at most %.0f ms",
                title, times.size(), WindowBenchmark.percentile(times, 0.5), WindowBenchmark.percentile(times, 1));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void use(Process process) throws InterruptedException {
        long start = System.nanoTime();
        published.clear();
        Launcher<LanguageServer> link =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        link.startListening();
        LanguageServer server = link.getRemoteProxy();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(new ClientCapabilities());
        hello.setWorkspaceFolders(List.of(new WorkspaceFolder(mod.toUri().toString(), "large")));
        server.initialize(hello).join();
        server.initialized(new InitializedParams());
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "plaintext", ++version, text)));
        first.add(await(start, sent -> sent.getUri().equals(uri)));
        others.add(await(start, sent -> !sent.getUri().equals(uri)));
        for (int i = 0; i < EDITS; i++) {
            completions.add(complete(server));
            Thread.sleep(500);
            String slip = "FLEIR" + i;
            diagnostics.add(await(append(server, "[" + slip + "]"), sent -> sent.getDiagnostics().stream()
                    .anyMatch(each -> String.valueOf(each.getMessage()).contains(slip))));
            Thread.sleep(500);
        }
    }

    private double complete(LanguageServer server) {
        long start = append(server, "[");
        Position end = new Position((int) text.lines().count(), 1);
        List<CompletionItem> items = server.getTextDocumentService()
                .completion(new CompletionParams(new TextDocumentIdentifier(uri), end))
                .join()
                .map(plain -> plain, CompletionList::getItems);
        if (items.isEmpty()) {
            throw new IllegalStateException("The server offered nothing");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** Returns when it began. */
    private long append(LanguageServer server, String typed) {
        long start = System.nanoTime();
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(text + typed))));
        return start;
    }

    private double await(long start, Predicate<PublishDiagnosticsParams> wanted) throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = Objects.requireNonNull(published.poll(2, TimeUnit.MINUTES), "no diagnostics came");
        } while (!wanted.test(next));
        return (System.nanoTime() - start) / 1e6;
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams sent) {
        published.add(sent);
    }

    @Override
    public void showMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}
}
