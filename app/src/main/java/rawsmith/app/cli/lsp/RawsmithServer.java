package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.Version;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;

/** The language server's life, and its requests about the whole workspace. It is used on the host's thread only. */
final class RawsmithServer implements LanguageServer {
    /** How far the conversation has come. */
    enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private static final int MOST_SYMBOLS = 200;

    private final ServedWorkspace workspace;
    private final DocumentRequests documents;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private List<Path> firstFolders = List.of();
    private Stage stage = Stage.NEW;

    RawsmithServer(ServerHost host, GameChoice game, @Nullable GameVersion version) {
        workspace = new ServedWorkspace(host, game, version);
        documents = new DocumentRequests(workspace);
    }

    Stage stage() {
        return stage;
    }

    /** Completes with true if the editor shut the server down before it left. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    @Override
    @SuppressWarnings("deprecation") // Editors that know no workspace folders send a root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.setAbilities(EditorAbilities.of(params.getCapabilities()));
        List<WorkspaceFolder> folders = params.getWorkspaceFolders();
        firstFolders = folders != null && !folders.isEmpty()
                ? paths(folders)
                : FileUris.path(params.getRootUri()).stream().toList();
        stage = Stage.SERVING;
        return completedFuture(new InitializeResult(capabilities(), new ServerInfo("Rawsmith", Version.current())));
    }

    @Override
    public void initialized(InitializedParams params) {
        workspace.changeFolders(firstFolders, List.of());
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);

        ServerCapabilities served = new ServerCapabilities();
        served.setTextDocumentSync(sync);
        served.setWorkspace(new WorkspaceServerCapabilities(folders));
        served.setCompletionProvider(new CompletionOptions(false, List.of("[", ":")));
        served.setHoverProvider(true);
        served.setSignatureHelpProvider(new SignatureHelpOptions(List.of(":")));
        served.setDefinitionProvider(true);
        served.setReferencesProvider(true);
        served.setDocumentHighlightProvider(true);
        served.setInlayHintProvider(true);
        served.setRenameProvider(new RenameOptions(true));
        served.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        served.setDocumentSymbolProvider(true);
        served.setWorkspaceSymbolProvider(true);
        served.setFoldingRangeProvider(true);
        served.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(ColourAnswers.LEGEND, true, true));
        served.setDocumentFormattingProvider(true);
        served.setDocumentRangeFormattingProvider(true);
        return served;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        stage = Stage.SHUT_DOWN;
        workspace.stop();
        return completedFuture(null);
    }

    @Override
    public void exit() {
        workspace.stop();
        ended.complete(stage == Stage.SHUT_DOWN);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                workspace.filesChanged();
            }

            @Override
            public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
                workspace.changeFolders(
                        paths(params.getEvent().getAdded()),
                        paths(params.getEvent().getRemoved()));
            }

            @Override
            public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
                    WorkspaceSymbolParams params) {
                String typed = requireNonNull(params.getQuery());
                return workspace.ask(view -> Either.forRight(StructureAnswers.objectsNamed(view, typed, MOST_SYMBOLS)));
            }
        };
    }

    private static List<Path> paths(List<WorkspaceFolder> folders) {
        return folders.stream()
                .flatMap(folder -> FileUris.path(folder.getUri()).stream())
                .toList();
    }
}
