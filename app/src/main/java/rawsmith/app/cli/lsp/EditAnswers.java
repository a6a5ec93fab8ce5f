package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.assist.PatchFixes;
import rawsmith.parser.editing.assist.QuickFixes;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.rename.Rename;
import rawsmith.parser.editing.typing.Indentation;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Quick fixes, renaming and formatting. */
record EditAnswers(FileView file, EditorAbilities editor) {
    /** The fixes of the problems on the lines of a range, those that it touches first. */
    List<CodeAction> fixes(Range range) {
        Span span = file.span(range);
        List<Problem> problems = file.analysis().problems(file.path()).stream()
                .filter(problem -> problem.line() - 1 <= range.getEnd().getLine()
                        && range.getStart().getLine() <= problem.endLine() - 1)
                .sorted(Comparator.comparing(problem -> problem.span().end() < span.start()
                        || span.end() < problem.span().start()))
                .toList();
        Map<Fix, CodeAction> actions = new LinkedHashMap<>();
        for (Problem problem : problems) {
            for (Fix fix : QuickFixes.of(file.analysis(), problem)) {
                WorkspaceEdit change = changeOf(fix);
                var edit = change == null || actions.containsKey(fix)
                        ? null
                        : protocol().of(change);
                if (edit != null) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Diagnostics.of(problem)));
                    action.setIsPreferred(problem.suggestion() != null
                            && fix.equals(problem.fixes().get(0)));
                    action.setEdit(edit);
                    actions.put(fix, action);
                }
            }
        }
        for (Fix fix : PatchFixes.at(file.analysis(), file.path(), span.start())) {
            var edit = fix instanceof Fix.Edit possible ? protocol().of(possible.change()) : null;
            if (edit != null) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setEdit(edit);
                actions.put(fix, action);
            }
        }
        return List.copyOf(actions.values());
    }

    /** Null for a change of encoding or line ends, which only the editor can make. */
    private @Nullable WorkspaceEdit changeOf(Fix fix) {
        if (fix instanceof Fix.Edit edit) {
            return edit.change();
        } else if (fix instanceof Fix.Convert convert) {
            TextFile before = requireNonNull(file.analysis().workspace().file(convert.file()))
                    .content();
            TextFile after = convert.conversion().apply(before);
            if (after.encoding() == before.encoding() && after.lineEnds() == before.lineEnds()) {
                return WorkspaceEdit.EMPTY.withEdit(
                        convert.file(), new TextEdit(new Span(0, before.text().length()), after.text()));
            }
        }
        return null;
    }

    /** The ID at an offset, which on an opening token's name is its first argument. */
    PrepareRenameResult prepareRename(int offset) {
        Symbol symbol = symbolAt(offset);
        Rename.obstacle(file.analysis(), symbol).ifPresent(reason -> {
            throw Refusals.because(reason);
        });
        Token token = file.tree().tokenAt(offset);
        Span field = token == null
                ? Span.at(offset)
                : file.tree().fieldSpan(token, file.tree().fieldAt(token, offset));
        return new PrepareRenameResult(file.range(field), symbol.id());
    }

    org.eclipse.lsp4j.WorkspaceEdit rename(int offset, String newId) {
        Rename outcome = Rename.of(file.analysis(), symbolAt(offset), newId);
        if (outcome instanceof Rename.Refused refused) {
            throw Refusals.because(refused.reason());
        }
        var edit = protocol().of(WorkspaceEdit.of(((Rename.Ready) outcome).edits()));
        if (edit == null) {
            throw Refusals.because("The ID is used inside a zip, which cannot be changed. Unpack the mod first.");
        }
        return edit;
    }

    List<org.eclipse.lsp4j.TextEdit> format(@Nullable Range range) {
        return protocol().of(file.path(), Indentation.reindent(file.analysis(), file.path(), file.span(range)));
    }

    private Symbol symbolAt(int offset) {
        return Symbols.at(file.analysis(), file.path(), offset)
                .orElseThrow(() -> Refusals.because("Put the caret on an ID to rename it."));
    }

    private ProtocolEdits protocol() {
        return new ProtocolEdits(file.workspace(), editor);
    }
}
