package rawsmith.app.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.assist.Completion;
import rawsmith.parser.editing.assist.Completions;
import rawsmith.parser.editing.assist.Hovers;
import rawsmith.parser.editing.assist.Signature;
import rawsmith.parser.editing.hints.LineHint;
import rawsmith.parser.editing.hints.LineHints;
import rawsmith.parser.syntax.Span;

/** Completion, hover, signature help and inlay hints. */
final class AssistAnswers {
    /** An editor asks again as more is typed, and a list of every word of the game would only slow it. */
    private static final int MOST_COMPLETIONS = 1000;

    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>#|~&!]");

    private AssistAnswers() {}

    static CompletionList completions(FileView file, int offset, boolean snippets) {
        Completions found = Completions.at(file.analysis(), file.path(), offset);
        List<CompletionItem> items = new ArrayList<>();
        for (Completion each : found.items()
                .subList(0, Math.min(MOST_COMPLETIONS, found.items().size()))) {
            CompletionItem item = new CompletionItem(each.label());
            item.setKind(kindOf(each));
            item.setDetail(each.detail().isEmpty() ? null : each.detail());
            if (!each.description().isEmpty()) {
                item.setDocumentation(each.description());
            }
            item.setSortText(Integer.toString(10 * MOST_COMPLETIONS + items.size()));
            setInsertion(item, file, found.insertion(each), snippets);
            items.add(item);
        }
        boolean filtered = found.span().start() < offset && !items.isEmpty();
        return new CompletionList(filtered || items.size() < found.items().size(), items);
    }

    /** A snippet can leave the caret before the closing bracket, where the next argument is due. */
    private static void setInsertion(
            CompletionItem item, FileView file, Completions.Insertion insertion, boolean snippets) {
        Span span = insertion.edit().span();
        String text = EditorText.toEditor(insertion.edit().replacement());
        int caret = insertion.caret() - span.start();
        if (snippets && caret < text.length()) {
            text = escapeSnippet(text.substring(0, caret)) + "$0" + escapeSnippet(text.substring(caret));
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        }
        item.setTextEdit(Either.forLeft(new TextEdit(file.range(span), text)));
    }

    private static String escapeSnippet(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    private static CompletionItemKind kindOf(Completion completion) {
        return switch (completion.kind()) {
            case TOKEN, FLAG -> CompletionItemKind.Property;
            case KEYWORD -> CompletionItemKind.EnumMember;
            case ID -> CompletionItemKind.Reference;
            case VALUE -> CompletionItemKind.Value;
            case PATH -> CompletionItemKind.File;
        };
    }

    static @Nullable Hover hover(FileView file, int offset, boolean markdown) {
        return Hovers.at(file.analysis(), file.path(), offset)
                .map(found -> {
                    Stream<String> lines = Stream.concat(Stream.of(found.description()), found.notes().stream())
                            .filter(line -> !line.isEmpty())
                            // Notes quote the mod's own text, which must not turn into links or pictures.
                            .map(line -> markdown ? MARKDOWN.matcher(line).replaceAll("\\\\$0") : line);
                    String title = markdown ? "```\n" + found.title() + "\n```" : found.title();
                    String text = Stream.concat(Stream.of(title), lines).collect(Collectors.joining("\n\n"));
                    return new Hover(
                            new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                            file.range(found.span()));
                })
                .orElse(null);
    }

    static List<InlayHint> hints(FileView file, Range range) {
        Span span = file.span(range);
        int firstLine = file.tree().lines().lineAt(span.start());
        int lastLine = file.tree().lines().lineAt(span.end());
        List<InlayHint> hints = new ArrayList<>();
        for (LineHint found : LineHints.in(file.analysis(), file.path(), firstLine, lastLine)) {
            InlayHint hint = new InlayHint(file.position(found.offset()), Either.forLeft(found.text()));
            hint.setPaddingLeft(true);
            hints.add(hint);
        }
        return hints;
    }

    static @Nullable SignatureHelp signature(FileView file, int offset) {
        Signature found = Signature.at(file.analysis(), file.path(), offset).orElse(null);
        if (found == null) {
            return null;
        }
        StringBuilder label = new StringBuilder("[").append(found.parts().get(0));
        List<ParameterInformation> parameters = new ArrayList<>();
        for (int i = 1; i < found.parts().size(); i++) {
            int start = label.append(':').length();
            ParameterInformation parameter = new ParameterInformation();
            parameter.setLabel(
                    Tuple.two(start, label.append(found.parts().get(i)).length()));
            if (i == found.active() && !found.expected().isEmpty()) {
                parameter.setDocumentation(found.expected());
            }
            parameters.add(parameter);
        }
        // An index past the last parameter marks none.
        int active = found.active() > 0 ? found.active() - 1 : parameters.size();
        return new SignatureHelp(
                List.of(new SignatureInformation(label + "]", found.description(), parameters)), 0, active);
    }
}
