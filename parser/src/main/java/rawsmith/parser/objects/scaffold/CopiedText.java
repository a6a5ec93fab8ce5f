package rawsmith.parser.objects.scaffold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Writes tokens out again with their comments and layout, and with some of their fields changed. */
public final class CopiedText {
    private final Workspace workspace;
    private final Map<Token, Map<Integer, String>> changes = new HashMap<>();

    public CopiedText(Workspace workspace) {
        this.workspace = workspace;
    }

    public void change(Token token, int field, String value) {
        changes.computeIfAbsent(token, key -> new TreeMap<>()).put(field, value);
    }

    /** Changes the field that holds an ID: the token's own, or that of the call which fills it in. */
    public void change(IdMention mention, String value) {
        AssembledToken token = mention.token();
        Token call = token.call();
        int inCall = token.callField(mention.argument().field());
        if (token.source().field(mention.sourceField()).equals(mention.id())) {
            change(token.source(), mention.sourceField(), value);
        } else if (call != null && inCall > 0 && call.field(inCall).equals(mention.id())) {
            change(call, inCall, value);
        }
    }

    /** The places where one object's text names another, or itself. */
    public static List<IdMention> mentions(ObjectMeaning holder, RawObject named) {
        return holder.mentions().stream()
                .filter(mention -> mention.id().equals(named.id())
                        && mention.alternatives().stream()
                                .anyMatch(type -> type instanceof ValueType.Id id
                                        && id.reach() == ValueType.Reach.GLOBAL
                                        && Schema.get().kindsIn(id.kind()).contains(named.kind())))
                .toList();
    }

    /** For another file. Text that CP437 cannot hold is taken as the game reads it, so the copy has the original's bytes. */
    public String of(List<Token> tokens) {
        String asShown = forTheSameFile(tokens);
        return asShown.codePoints().allMatch(Cp437::canStore) ? asShown : write(tokens, TextFile::asTheGameReads);
    }

    public String forTheSameFile(List<Token> tokens) {
        return write(tokens, (file, piece) -> piece);
    }

    /** It ends with a line end. A token that did not follow the one before it starts a new line. */
    private String write(List<Token> tokens, BiFunction<TextFile, String, String> convert) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            SyntaxTree tree = workspace.treeOf(token);
            Span span = tree.span(token);
            TextFile file = workspace.fileOf(token).content();
            int copied = span.start();
            for (Map.Entry<Integer, String> change :
                    changes.getOrDefault(token, Map.of()).entrySet()) {
                Span field = tree.fieldSpan(token, change.getKey());
                text.append(convert.apply(file, tree.text().substring(copied, field.start())))
                        .append(change.getValue());
                copied = field.end();
            }
            int next = tree.indexOf(token) + 1;
            int nextStart = next < tree.tokens().size()
                    ? tree.span(next).start()
                    : tree.text().length();
            boolean isLast = i + 1 == tokens.size();
            if (!isLast
                    && next < tree.tokens().size()
                    && tree.tokens().get(next).equals(tokens.get(i + 1))) {
                text.append(convert.apply(file, tree.text().substring(copied, nextStart)));
            } else {
                int lineEnd = tree.lines().span(tree.line(token)).end();
                int end = Math.max(span.end(), Math.min(lineEnd, nextStart));
                text.append(convert.apply(file, tree.text().substring(copied, end)))
                        .append(isLast ? "\n" : "\n\t");
            }
        }
        return text.toString();
    }
}
