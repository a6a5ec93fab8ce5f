package rawsmith.parser.editing.tokens;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.Characters;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * Changes, adds and removes single tokens, with the smallest text edits or a refusal. The inspector and the command
 * line both come here. It does no I/O, but analyses each result before it gives it, so keep it off the interface's thread.
 */
public final class TokenEdits {
    /** Warnings that say a value does not fit its token. Any error refuses too. */
    private static final Set<ProblemCode> BAD_VALUE = Set.of(
            Codes.MISSING_ARGUMENT,
            Codes.SURPLUS_ARGUMENT,
            Codes.MISREAD_NUMBER,
            Codes.OUT_OF_RANGE,
            Codes.BAD_TILE,
            Codes.WRONG_VERSION);

    private final Analysis analysis;

    public TokenEdits(Analysis analysis) {
        this.analysis = analysis;
    }

    public List<TextEdit> change(ObjectText text, Token token, List<String> arguments) throws Refusal {
        requireWritable(
                text,
                arguments.stream()
                        .filter(argument -> !token.arguments().contains(argument))
                        .toList());
        requireWhole(text, token);
        List<TextEdit> edits = TokenLayout.changeArguments(text.tree(), token, arguments);
        Span span = text.tree().span(token);
        if (!edits.isEmpty()) requireSound(text, edits, span.start(), messages(analysis, token.file(), span));
        return edits;
    }

    public List<TextEdit> add(Section section, String name, List<String> arguments) throws Refusal {
        List<String> fields = Stream.concat(Stream.of(name), arguments.stream()).toList();
        requireWritable(section.text(), fields);
        TokenPlacement.Insertion insertion = new TokenPlacement(analysis.meanings(), section, Fields.of(fields)).find();
        requireSound(section.text(), List.of(insertion.edit()), insertion.tokenStart(), List.of());
        return List.of(insertion.edit());
    }

    /** The tokens are given in the file's order. */
    public List<TextEdit> remove(ObjectText text, List<Token> tokens) throws Refusal {
        requireWritable(text, List.of());
        for (Token token : tokens) {
            requireWhole(text, token);
            Section opened = text.openedBy(token);
            List<Token> members = opened == null ? List.of() : opened.members();
            if (!members.isEmpty()) {
                throw new Refusal(Quote.shortened(token.toString()) + " has tokens of its own, from line "
                        + text.tree().line(members.get(0))
                        + ", which would fall to something else. Remove them first.");
            }
        }
        return TokenLayout.remove(text.tree(), tokens);
    }

    private void requireWritable(ObjectText text, List<String> values) throws Refusal {
        RawFile file =
                Objects.requireNonNull(analysis.workspace().file(text.tree().file()));
        if (!file.reported())
            throw new Refusal(file.name() + " is one of the files beneath your mod, which are read-only.");
        for (String value : values) {
            for (int character : value.codePoints().toArray()) {
                if (character == '\n' || character == '\r')
                    throw new Refusal("A value cannot hold a line break: a token ends with its line.");
                if (character == '[' || character == ']' || character == ':') {
                    throw new Refusal("A value cannot hold \"" + (char) character
                            + "\", since raws have no quoting. As a tile, write " + character + ".");
                }
                if (file.content().isEndOfFileByte(character)) {
                    throw new Refusal(file.content().whyUnsavable(character) + ". As a tile, write 26.");
                }
                if (!file.content().encoding().canStore(character)) {
                    throw new Refusal(
                            file.name() + " is " + file.content().encoding().label() + ", which has no "
                                    + Characters.describe(character) + ".");
                }
            }
        }
    }

    /** A token that lacks its "]" swallows the next one on the line, which an edit would then destroy. */
    private static void requireWhole(ObjectText text, Token token) throws Refusal {
        if (token.arguments().stream()
                .anyMatch(argument -> argument.contains("[") && !GameNumbers.isTileLiteral(argument))) {
            throw new Refusal(token.name() + " on line " + text.tree().line(token)
                    + " runs into another token. Close it with \"]\" first.");
        }
    }

    /** Problems that the token had before do not count, so that it can be mended one argument at a time. */
    private void requireSound(ObjectText text, List<TextEdit> edits, int tokenStart, List<String> had) throws Refusal {
        Path file = text.tree().file();
        Analysis after = analysis.update(analysis.workspace().withEdits(List.of(new FileEdit(file, edits))));
        SyntaxTree tree = Objects.requireNonNull(after.workspace().file(file)).tree();
        for (String message : messages(after, file, tree.span(tree.firstStartingFrom(tokenStart)))) {
            if (!had.contains(message)) throw new Refusal(message);
        }
    }

    private static List<String> messages(Analysis analysis, Path file, Span token) {
        return analysis.problems(file).stream()
                .filter(problem -> problem.span().start() >= token.start()
                        && problem.span().start() < token.end())
                .filter(problem -> problem.severity() == Severity.ERROR || BAD_VALUE.contains(problem.code()))
                .map(Problem::message)
                .toList();
    }
}
