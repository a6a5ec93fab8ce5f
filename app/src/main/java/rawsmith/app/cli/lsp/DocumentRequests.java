package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Unpacks each message about one file, and names the function that answers it. */
final class DocumentRequests implements TextDocumentService {
    private final ServedWorkspace workspace;
    private volatile EditorAbilities editor = EditorAbilities.NONE;

    DocumentRequests(ServedWorkspace workspace) {
        this.workspace = workspace;
    }

    void setAbilities(EditorAbilities abilities) {
        editor = abilities;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        FileUris.path(item.getUri())
                .ifPresent(
                        file -> workspace.open(file, EditorText.of(item.getUri(), item.getVersion(), item.getText())));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        int version = Objects.requireNonNullElse(document.getVersion(), 0);
        FileUris.path(document.getUri()).ifPresent(file -> workspace.change(file, version, params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        FileUris.path(params.getTextDocument().getUri()).ifPresent(workspace::close);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.filesChanged();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(
                params, (file, offset) -> Either.forRight(AssistAnswers.completions(file, offset, editor.snippets())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, (file, offset) -> AssistAnswers.hover(file, offset, editor.markdownHover()));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(params, AssistAnswers::signature);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(params, (file, offset) -> Either.forLeft(StructureAnswers.definitions(file, offset)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDefinition =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return at(params, (file, offset) -> StructureAnswers.references(file, offset, withDefinition));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return workspace.askAbout(
                params.getTextDocument(), file -> StructureAnswers.symbols(file, editor.nestedSymbols()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(params, StructureAnswers::usesInFile);
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        Range range = whole(params.getRange());
        return workspace.askAbout(params.getTextDocument(), file -> AssistAnswers.hints(file, range));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return workspace.askAbout(params.getTextDocument(), StructureAnswers::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return workspace.askAbout(params.getTextDocument(), file -> ColourAnswers.tokens(file, file.span(null)));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
        Range range = whole(params.getRange());
        return workspace.askAbout(params.getTextDocument(), file -> ColourAnswers.tokens(file, file.span(range)));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        Range range = whole(params.getRange());
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains(CodeActionKind.Empty)) {
            return completedFuture(List.of());
        }
        return workspace.askForEdits(params.getTextDocument(), false, file -> edits(file).fixes(range).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(params, (file, offset) -> Either3.forSecond(edits(file).prepareRename(offset)));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        Position position = requireNonNull(params.getPosition());
        String newId = requireNonNull(params.getNewName());
        return workspace.askForEdits(
                params.getTextDocument(), true, file -> edits(file).rename(file.offset(position), newId));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return workspace.askAbout(params.getTextDocument(), file -> edits(file).format(null));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        Range range = whole(params.getRange());
        return workspace.askAbout(params.getTextDocument(), file -> edits(file).format(range));
    }

    private EditAnswers edits(FileView file) {
        return new EditAnswers(file, editor);
    }

    /** A question about one place. */
    private interface AtOffset<T> {
        @Nullable
        T ask(FileView file, int offset);
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, AtOffset<T> question) {
        Position position = requireNonNull(params.getPosition());
        return workspace.askAbout(params.getTextDocument(), file -> question.ask(file, file.offset(position)));
    }

    /** Fails at once if a part is missing, so that the editor is told of its mistake and not of a bug. */
    private static Range whole(Range range) {
        return new Range(range.getStart(), range.getEnd());
    }
}
