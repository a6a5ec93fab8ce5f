package rawsmith.parser.checks.file;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

/**
 * The game opens raws in text mode, in which Windows takes byte 26 for the end of the file. This reports those that the
 * file came with; a typed one cannot be saved, which {@link UnsavableCharacterCheck} says.
 */
final class EndOfFileByteCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        TextFile content = file.file().content();
        if (content.isPlain() || content.encoding().isUtf16()) {
            return;
        }
        TreeSet<Integer> offsets = new TreeSet<>(content.ownEndOfFileBytes());
        if (offsets.isEmpty()) {
            return;
        }
        int textEnd = endOfVisibleText(content);
        List<TextEdit> cures = new ArrayList<>();
        for (int offset : offsets) {
            TextEdit asNumber = TileLiterals.asNumber(content.text(), offset);
            cures.add(
                    asNumber != null
                            ? asNumber
                            : new TextEdit(new Span(offset, offset + 1), offset < textEnd ? "->" : ""));
        }
        // Old editors end a file with it, where it costs nothing until more is added.
        boolean losesText = offsets.first() < textEnd;
        String message = "This arrow is byte 26, at which the game on Windows probably stops reading the file. "
                + (losesText
                        ? "All that follows would be lost. Replace it; as a tile, write 26."
                        : "Remove it before you add anything below.")
                + (offsets.size() == 1 ? "" : " The file has " + (offsets.size() - 1) + " more.");
        report.accept(Finding.of(
                        file.place(new Span(offsets.first(), offsets.first() + 1)),
                        losesText ? Severity.WARNING : Severity.INFO,
                        FileChecks.END_OF_FILE_BYTE,
                        message)
                .withFix(workspace -> new Fix.Edit(
                        "Take byte 26 out of this file",
                        List.of(new FileEdit(file.file().path(), cures)))));
    }

    private static int endOfVisibleText(TextFile content) {
        String text = content.text();
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) <= ' ' || content.isEndOfFileByte(text.charAt(end - 1)))) {
            end--;
        }
        return end;
    }
}
