package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.ZipArchive;

/** Puts Rawsmith's edits into the form that an editor applies. The server itself never writes a file. */
record ProtocolEdits(WorkspaceView view, EditorAbilities editor) {
    /** Null if the editor could not apply all of it. */
    org.eclipse.lsp4j.@Nullable WorkspaceEdit of(WorkspaceEdit edit) {
        if (!canApply(edit)) {
            return null;
        } else if (!editor.versionedEdits() && !edit.makesOrMovesFiles()) {
            Map<String, List<org.eclipse.lsp4j.TextEdit>> changes = new LinkedHashMap<>();
            edit.editsByFile().forEach((file, edits) -> changes.put(view.uri(file), of(file, edits)));
            return new org.eclipse.lsp4j.WorkspaceEdit(changes);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
        edit.editsByFile().forEach((file, edits) -> steps.add(step(file, of(file, edits))));
        for (WorkspaceEdit.Move move : edit.moves()) {
            steps.add(Either.forRight(new RenameFile(view.uri(move.from()), view.uri(move.to()))));
        }
        for (CreatedFile file : edit.newFiles()) {
            Range start = new Range(new Position(0, 0), new Position(0, 0));
            String text = EditorText.toEditor(requireNonNull(file.content()).text());
            steps.add(Either.forRight(new CreateFile(view.uri(file.path()))));
            steps.add(step(file.path(), List.of(new org.eclipse.lsp4j.TextEdit(start, text))));
        }
        return new org.eclipse.lsp4j.WorkspaceEdit(steps);
    }

    List<org.eclipse.lsp4j.TextEdit> of(Path file, List<TextEdit> edits) {
        return edits.stream()
                .map(edit -> new org.eclipse.lsp4j.TextEdit(
                        view.range(file, edit.span()), EditorText.toEditor(edit.replacement())))
                .toList();
    }

    /** The protocol has no way to make an image. Some editors would overwrite a file that is in the way. */
    private boolean canApply(WorkspaceEdit edit) {
        return (edit.newFiles().isEmpty() || editor.fileOperations().contains(ResourceOperationKind.Create))
                && (edit.moves().isEmpty() || editor.fileOperations().contains(ResourceOperationKind.Rename))
                && edit.newFiles().stream().allMatch(file -> file.content() != null && Files.notExists(file.path()))
                && edit.moves().stream()
                        .allMatch(move -> Files.notExists(move.to())
                                || Folders.real(move.to()).equals(Folders.real(move.from())))
                && edit.edits().stream().allMatch(each -> ZipArchive.holding(each.file()) == null);
    }

    private Either<TextDocumentEdit, ResourceOperation> step(Path file, List<org.eclipse.lsp4j.TextEdit> edits) {
        EditorText open = view.open().get(file);
        return Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(view.uri(file), open == null ? null : open.version()), edits));
    }
}
