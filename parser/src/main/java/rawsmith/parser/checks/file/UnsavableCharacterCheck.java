package rawsmith.parser.checks.file;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.Characters;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

/** A character that the encoding lacks is never saved as a question mark, so it stops the save. Say so as it is typed. */
final class UnsavableCharacterCheck implements FileCheck {
    private static final int MOST_REPORTED = 20;

    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        TextFile content = file.file().content();
        if (content.isPlain()) {
            return;
        }
        String text = content.text();
        Set<Integer> kept = content.ownEndOfFileBytes();
        int start = 0;
        for (int reported = 0; reported < MOST_REPORTED; reported++) {
            start = skip(content, kept, start, true);
            if (start == text.length()) {
                return;
            }
            int end = skip(content, kept, start, false);
            report.accept(finding(file, new Span(start, end)));
            start = end;
        }
    }

    /** The end of the run of characters that can, or cannot, be saved. */
    private static int skip(TextFile content, Set<Integer> kept, int from, boolean savable) {
        String text = content.text();
        int at = from;
        while (at < text.length()) {
            char plain = text.charAt(at);
            if (savable && plain >= ' ' && plain <= '~') {
                at++;
            } else if ((content.canStore(text.codePointAt(at)) || kept.contains(at)) == savable) {
                at += Character.charCount(text.codePointAt(at));
            } else {
                break;
            }
        }
        return at;
    }

    private static Finding finding(CheckedFile file, Span run) {
        TextFile content = file.file().content();
        int character = content.text().codePointAt(run.start());
        String nearest = Characters.nearestInCp437(character);
        boolean single = run.length() == Character.charCount(character);
        Finding finding = Finding.error(
                        file.place(run),
                        FileChecks.UNSAVABLE_CHARACTER,
                        content.whyUnsavable(character)
                                + ", so the file cannot be saved with it. Replace or remove it.")
                .suggesting(single ? nearest : null);
        TextEdit asNumber = TileLiterals.asNumber(content.text(), run.start());
        if (asNumber != null) {
            return finding.withFix(workspace -> new Fix.Edit(
                    "Write the tile as its number",
                    List.of(FileEdit.of(file.file().path(), asNumber))));
        } else if (content.isEndOfFileByte(character)) {
            TextEdit spelt = new TextEdit(new Span(run.start(), run.start() + 1), "->");
            return finding.withFix(workspace -> new Fix.Edit(
                    "Write the arrow as ->", List.of(FileEdit.of(file.file().path(), spelt))));
        } else if (nearest != null) {
            finding = finding.withFix(workspace -> new Fix.Convert(
                    "Use the nearest characters throughout the file",
                    file.file().path(),
                    text -> Cp437Conversion.withNearest(text, text::canStore)));
        }
        return finding.withFix(workspace -> new Fix.Convert(
                "Convert the file to UTF-8, which suits comments only",
                file.file().path(),
                text -> text.withEncoding(Encoding.UTF_8)));
    }
}
