package rawsmith.parser.checks.tokens;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** The first line that is not blank is the header, and the game never scans it. */
public final class TokenInHeaderCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        Span header = file.tree().header();
        if (header == null || file.outline().type() == null) {
            return;
        }
        String line = header.of(file.file().text());
        String stem = HeaderMismatchCheck.expectedHeader(file);
        int bracket = line.indexOf('[');
        if (bracket >= 0 && line.substring(0, bracket).contains("\\n")) {
            report.accept(Finding.error(
                    file.place(new Span(header.start(), header.start() + bracket)),
                    Codes.TOKEN_IN_HEADER,
                    "This file has the two characters \\n in place of line breaks, so the game takes it all for the"
                            + " header and reads no token. Replace each with a real line break."));
        } else if (bracket >= 0) {
            report.accept(Finding.warning(
                            file.place(new Span(header.start() + bracket, header.end())),
                            Codes.TOKEN_IN_HEADER,
                            "The first line is the header, and the game does not read tokens on it. Put the file's name on a line above.")
                    .withFix(workspace -> new Fix.Edit(
                            "Add the header line " + stem,
                            file.file().path(),
                            TextEdit.insert(header.start(), stem + "\n\n"))));
        }
    }
}
