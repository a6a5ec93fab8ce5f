package rawsmith.parser.checks.file;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Lines;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** The game splits lines at LF only. A lone CR joins two lines, and what is joined to the header is never read. */
final class WrongLineEndsCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        TextFile content = file.file().content();
        if (content.lineEnds() == LineEnds.LF
                || content.lineEnds() == LineEnds.CRLF
                || content.encoding().isUtf16()) {
            return;
        }
        Span header = file.tree().header();
        if (header != null && swallowsTokens(header, file.tree(), content)) {
            report.accept(finding(
                    file,
                    header,
                    Severity.ERROR,
                    "so it takes the tokens below for part of the header and does not load them"));
            return;
        }
        Lines lines = file.tree().lines();
        for (int line = 1; line < lines.count(); line++) {
            // A CR before an empty line, as in CR CR LF, is trailing white space to the game.
            if (content.lineEnd(line - 1) == LineEnds.CR && lines.span(line + 1).length() > 0) {
                FileType type = file.outline().type();
                boolean linesAreData = type != null && type.object().equals("TEXT_SET");
                report.accept(finding(
                        file,
                        lines.span(line),
                        linesAreData ? Severity.WARNING : Severity.INFO,
                        "so it reads this line and the next as one"));
                return;
            }
        }
    }

    private static boolean swallowsTokens(Span header, SyntaxTree tree, TextFile content) {
        if (tree.tokens().isEmpty()) {
            return false;
        }
        int firstToken = tree.lines().lineAt(tree.span(0).start());
        for (int line = tree.lines().lineAt(header.start()); line < firstToken; line++) {
            if (content.lineEnd(line - 1) != LineEnds.CR) {
                return false;
            }
        }
        return true;
    }

    private static Finding finding(CheckedFile file, Span line, Severity severity, String outcome) {
        LineEnds usual = file.file().content().usualLineEnd();
        LineEnds wanted = usual == LineEnds.CR ? LineEnds.CRLF : usual;
        String cure = "Convert the line ends to " + wanted.label();
        return Finding.of(
                        file.place(line),
                        severity,
                        FileChecks.WRONG_LINE_ENDS,
                        "A lone carriage return (CR) is no line end to the game, " + outcome + ". " + cure + ".")
                .withFix(workspace -> new Fix.Convert(cure, file.file().path(), text -> text.withLineEnds(wanted)));
    }
}
