package rawsmith.parser.checks.tokens;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.meaning.InnerBrackets;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The end of the line closes a token, but another "[" does not: it and its token become part of the field. */
public final class UnclosedBracketCheck implements FileCheck {
    private static final Pattern NAME_OF_A_TOKEN = Pattern.compile("\\[[A-Z][A-Z0-9_]+[:\\]]");

    // After a number or a word in capitals, even one space is likely to start a remark.
    private static final Pattern GAP_OR_OTHER_BRACKET = Pattern.compile("\t|  |[\\[:][A-Z0-9_-]+ [^:]*$|[ :;})]$");

    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        if (file.outline().type() == null) {
            return;
        }
        SyntaxTree tree = file.tree();
        List<Token> tokens = tree.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            if (isPlainlyClosed(tree.text(), tree.span(i))) {
                continue;
            }
            Token token = tokens.get(i);
            int inner = InnerBrackets.first(token);
            if (inner < 0 && token.isClosed()) {
                continue;
            }
            Span span = tree.span(i);
            if (inner >= 0) {
                report.accept(runsIntoNextToken(tree, token, span, span.start() + inner)
                        .explainingItsToken());
            } else if (isClosedLater(tree, i) && mayBeText(token)) {
                report.accept(Finding.warning(
                                Place.of(token),
                                Codes.UNCLOSED_BRACKET,
                                "A token ends with its line, so the game loses the rest of this one, down to the ]"
                                        + " below. Put it all on one line.")
                        .explainingItsToken());
            } else if (!token.isEmpty()) {
                report.accept(closing(
                                Finding.warning(
                                        Place.of(token),
                                        Codes.UNCLOSED_BRACKET,
                                        "This token has no closing bracket, so it runs to the end of the line. Add ] where it ends."),
                                token,
                                span.end())
                        .withCertainFix(endsAtItsLineEnd(tree, i)));
            }
        }
    }

    /** Reads the file's text, which lies together in memory as its tokens do not. */
    private static boolean isPlainlyClosed(String text, Span token) {
        int next = text.indexOf('[', token.start() + 1);
        return (next < 0 || next >= token.end()) && text.charAt(token.end() - 1) == ']';
    }

    private static Finding runsIntoNextToken(SyntaxTree tree, Token token, Span span, int inner) {
        if (inner == span.start() + 1) {
            return Finding.error(
                            Place.of(token),
                            Codes.UNCLOSED_BRACKET,
                            "The bracket is doubled, which makes the second one part of the token's name. Remove one.")
                    .withFix(workspace ->
                            new Fix.Edit("Remove one [", token.file(), TextEdit.delete(new Span(span.start(), inner))))
                    .withCertainFix(!tree.text().startsWith("]", span.end()));
        }
        if (tree.text().startsWith(tree.text().substring(span.start(), inner), inner)
                && tree.text().charAt(inner - 1) == ':') {
            String twice = Quote.shortened(tree.text().substring(span.start(), inner));
            return Finding.warning(
                            Place.of(token),
                            Codes.UNCLOSED_BRACKET,
                            twice + " is written twice, so the game takes the second for an argument. Remove one.")
                    .causedBy(twice)
                    .withFix(workspace -> new Fix.Edit(
                            "Remove one " + twice, token.file(), TextEdit.delete(new Span(span.start(), inner))));
        }
        int end = inner;
        while (tree.text().charAt(end - 1) <= ' ') {
            end--;
        }
        String swallowed = Quote.shortened(tree.text().substring(inner, span.end()));
        return closing(
                        Finding.of(
                                Place.of(token),
                                token.name().indexOf('[') >= 0 ? Severity.ERROR : Severity.WARNING,
                                Codes.UNCLOSED_BRACKET,
                                "A closing bracket is missing before " + swallowed
                                        + ", so the game reads both as one token. Add ] between them."),
                        token,
                        end)
                .withCertainFix(NAME_OF_A_TOKEN
                                .matcher(tree.text())
                                .region(inner, span.end())
                                .lookingAt()
                        // After a colon the bracket is more likely a token that was pasted into another.
                        && tree.text().charAt(end - 1) != ':'
                        && !isClosedLater(tree, tree.indexOf(token)));
    }

    /** Not so if a remark may follow it after a gap, or if its text goes on in the next line. */
    private static boolean endsAtItsLineEnd(SyntaxTree tree, int index) {
        String text = tree.tokens().get(index).toString();
        return !GAP_OR_OTHER_BRACKET.matcher(text).find() && !isClosedLater(tree, index);
    }

    /** Whether it breaks off after a colon or among words, as a description does that goes on in the next line. */
    private static boolean mayBeText(Token token) {
        String last = token.field(token.fieldCount() - 1);
        return token.fieldCount() > 1 && (last.isBlank() || last.chars().anyMatch(Character::isLowerCase));
    }

    /** Whether a stray ] follows before the next token. */
    private static boolean isClosedLater(SyntaxTree tree, int index) {
        int next = index + 1 < tree.tokens().size()
                ? tree.span(index + 1).start()
                : tree.text().length();
        return tree.text().substring(tree.span(index).end(), next).indexOf(']') >= 0;
    }

    private static Finding closing(Finding finding, Token token, int offset) {
        return finding.withFix(
                workspace -> new Fix.Edit("Close the bracket", token.file(), TextEdit.insert(offset, "]")));
    }
}
