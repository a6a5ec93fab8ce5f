package rawsmith.parser.checks.file;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.source.text.Characters;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

/**
 * The game takes each byte for one CP437 glyph. The other checks see the text as its author does, so this one problem
 * stands for all that the wrong encoding would cause.
 */
final class WrongEncodingCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        if (file.file().content().encoding() == Encoding.CP437) {
            return;
        }
        Finding finding = find(file, file.file().content());
        if (finding != null) {
            report.accept(finding.withFix(workspace -> Cp437Conversion.fixFor(file.file())));
        }
    }

    private static @Nullable Finding find(CheckedFile file, TextFile content) {
        String savedAs = "This file is saved as " + content.encoding().label();
        Span firstLine = file.tree().lines().span(1);
        if (content.encoding().isUtf16()) {
            return Finding.error(
                    file.place(firstLine),
                    FileChecks.WRONG_ENCODING,
                    savedAs + ", which the game cannot read: none of it would load. Convert it to CP437.");
        }
        List<Span> garbled = GameText.find(
                file,
                character -> !content.storesAsTheGameReads(character)
                        && content.encoding().canStore(character)
                        && !Characters.isInvisible(character));
        if (!garbled.isEmpty()) {
            String first = garbled.get(0).of(content.text());
            String plain = Characters.plainPunctuation(first.codePointAt(0));
            String what = "'".equals(plain) || "\"".equals(plain) ? "the curly quote " + first : first;
            String more =
                    garbled.size() == 1 ? "" : ", and " + (garbled.size() - 1) + " more would be garbled likewise";
            return Finding.warning(
                    file.place(garbled.get(0)),
                    FileChecks.WRONG_ENCODING,
                    savedAs + " but the game reads CP437: " + what + " would show as " + content.asTheGameReads(first)
                            + more + ". Convert the file to CP437.");
        }
        if (content.encoding().hasByteOrderMark()) {
            return Finding.info(
                    file.place(firstLine),
                    FileChecks.WRONG_ENCODING,
                    savedAs + ". The game takes the byte-order mark for three letters on the first line, which should"
                            + " do no harm. Converting the file to CP437 removes it.");
        }
        return null;
    }
}
