package rawsmith.parser.checks.tokens;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Raws have no comment syntax: a bracketed word is live even after # or //, or in the middle of a sentence. */
public final class TokenInCommentCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        if (file.outline().type() == null) {
            return;
        }
        SyntaxTree tree = file.tree();
        int previousEnd = 0;
        boolean inRemark = false;
        for (int i = 0; i < tree.tokens().size(); i++) {
            Span span = tree.span(i);
            Token token = tree.tokens().get(i);
            inRemark = isInRemark(tree, i, previousEnd, span.start(), inRemark);
            if (inRemark && !token.isEmpty()) {
                report.accept(Finding.warning(
                                Place.of(token),
                                Codes.TOKEN_IN_COMMENT,
                                "Raws have no comment marks, so the game reads " + Quote.shortened(token.toString())
                                        + " as a token. To switch it off, remove its opening bracket.")
                        .explainingItsToken()
                        .withFix(workspace -> new Fix.Edit(
                                "Remove the opening bracket",
                                token.file(),
                                TextEdit.delete(new Span(span.start(), span.start() + 1)))));
            }
            previousEnd = span.end();
        }
    }

    private static boolean isInRemark(
            SyntaxTree tree, int index, int previousEnd, int start, boolean previousIsInRemark) {
        String text = tree.text();
        int from = start;
        boolean blank = true;
        for (char before; from > previousEnd && (before = text.charAt(from - 1)) != '\n'; from--) {
            blank &= before <= ' ';
        }
        boolean startsLine = from == 0 || text.charAt(from - 1) == '\n';
        return (previousIsInRemark && !startsLine)
                || (!blank
                        && isRemark(
                                text.substring(from, start).strip(),
                                startsLine,
                                tree.tokens().get(index),
                                isFollowedByWords(tree, index)));
    }

    // A disabled token, or a word or two as a label, before a token is a way to write, not a sentence that holds one.
    private static boolean isRemark(String before, boolean startsLine, Token token, boolean wordsFollow) {
        if (before.startsWith("#")
                || before.startsWith("//")
                || before.startsWith("/*")
                || before.startsWith("<!--")
                || (startsLine && (before.startsWith(";") || before.equals("--")))) {
            return true;
        }
        if (before.indexOf(']') >= 0 || before.chars().noneMatch(Character::isLetter)) {
            return false;
        }
        boolean readsAsProse = token.fieldCount() == 1 && token.name().chars().noneMatch(Character::isUpperCase);
        // A note on the token before, with the next token straight after it, is how long lines are written.
        boolean followsANote = !startsLine && !wordsFollow;
        return readsAsProse
                || (!followsANote && before.chars().filter(c -> c == ' ').count() >= 2);
    }

    /** Whether a sentence goes on between this token and the next, or the end of the line. */
    private static boolean isFollowedByWords(SyntaxTree tree, int index) {
        String text = tree.text();
        for (int at = tree.span(index).end();
                at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '[';
                at++) {
            if (text.charAt(at) > ' ') {
                return true;
            }
        }
        return false;
    }
}
