package rawsmith.parser.checks.tokens;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.syntax.Span;

/** By custom the header, the first line that is not blank, is the file's name. */
public final class HeaderMismatchCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        Span header = file.tree().header();
        if (header == null || file.outline().type() == null) {
            return;
        }
        String line = header.of(file.file().text());
        String stem = expectedHeader(file);
        if (line.indexOf('[') < 0
                && !line.strip().equals(stem)
                && file.outline().typeByName() != null) {
            report.accept(Finding.info(
                            file.place(header),
                            Codes.HEADER_MISMATCH,
                            "The header is usually the file's name, " + stem
                                    + ". Files of one type load in the order of their headers.")
                    .suggesting(stem)
                    .causedBy());
        }
    }

    static String expectedHeader(CheckedFile file) {
        String name = file.file().name();
        return name.indexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }
}
