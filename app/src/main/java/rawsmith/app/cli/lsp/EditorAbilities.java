package rawsmith.app.cli.lsp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor said that it can do, as far as the server's answers depend on it. */
record EditorAbilities(
        boolean snippets,
        boolean markdownHover,
        boolean nestedSymbols,
        boolean versionedEdits,
        Set<String> fileOperations) {
    static final EditorAbilities NONE = of(null);

    static EditorAbilities of(@Nullable ClientCapabilities stated) {
        Optional<TextDocumentClientCapabilities> text =
                Optional.ofNullable(stated).map(ClientCapabilities::getTextDocument);
        Optional<WorkspaceEditCapabilities> edits = Optional.ofNullable(stated)
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getWorkspaceEdit);
        return new EditorAbilities(
                text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                edits.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false),
                Set.copyOf(edits.map(WorkspaceEditCapabilities::getResourceOperations)
                        .orElse(List.of())));
    }
}
