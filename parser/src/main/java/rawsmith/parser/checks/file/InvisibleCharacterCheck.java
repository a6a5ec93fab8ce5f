package rawsmith.parser.checks.file;

import java.util.ArrayList;
import java.util.List;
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

/** Text from the web brings spaces that are not spaces. The game trims nothing, so they change names and IDs. */
final class InvisibleCharacterCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        TextFile content = file.file().content();
        if (content.isPlain()) {
            return;
        }
        String text = content.text();
        List<TextEdit> cures = new ArrayList<>();
        for (Span span : GameText.find(file, Characters::isInvisible)) {
            // In CP437 the no-break space is tile 255.
            boolean tile = content.encoding() == Encoding.CP437 && text.startsWith("'\u00a0'", span.start() - 1);
            if (!tile && content.encoding().canStore(text.codePointAt(span.start()))) {
                cures.add(new TextEdit(span, partsWords(text, span) ? " " : ""));
            }
        }
        if (cures.isEmpty()) {
            return;
        }
        Span first = cures.get(0).span();
        int character = text.codePointAt(first.start());
        String what = character == 0xa0 ? "a no-break space" : "an invisible character";
        String more = cures.size() == 1 ? "" : " The file has " + (cures.size() - 1) + " more.";
        report.accept(Finding.warning(
                        file.place(first),
                        FileChecks.INVISIBLE_CHARACTER,
                        "There is " + what + " (" + Characters.describe(character) + ") here, perhaps pasted from the"
                                + " web, and the game takes it for a letter. Remove it or type a plain space." + more)
                .withFix(workspace -> new Fix.Edit(
                        "Clear the invisible characters from this file's tokens",
                        List.of(new FileEdit(file.file().path(), cures)))));
    }

    /** At either end of a field even a plain space would be a mistake. */
    private static boolean partsWords(String text, Span span) {
        return Character.isSpaceChar(text.codePointAt(span.start()))
                && span.end() < text.length()
                && "[:".indexOf(text.charAt(span.start() - 1)) < 0
                && "]:\n".indexOf(text.charAt(span.end())) < 0;
    }
}
