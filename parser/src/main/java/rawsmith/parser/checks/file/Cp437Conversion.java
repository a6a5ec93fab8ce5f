package rawsmith.parser.checks.file;

import java.util.function.IntPredicate;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.text.Characters;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;

/** The cure for a file in the wrong encoding. A character with no near match stays, and is then flagged by itself. */
final class Cp437Conversion {
    private Cp437Conversion() {}

    static Fix fixFor(RawFile file) {
        boolean exact = file.text().codePoints().allMatch(Cp437::canStore);
        String title =
                exact ? "Convert the file to CP437" : "Convert the file to CP437, with the nearest characters it has";
        return new Fix.Convert(title, file.path(), Cp437Conversion::convert);
    }

    private static TextFile convert(TextFile file) {
        return withNearest(file, Cp437::canStore).withEncoding(Encoding.CP437);
    }

    /** The file with the nearest CP437 text in place of each character that is not to be kept. */
    static TextFile withNearest(TextFile file, IntPredicate kept) {
        StringBuilder text = new StringBuilder(file.text().length());
        file.text().codePoints().forEach(character -> {
            String nearest = kept.test(character) ? null : Characters.nearestInCp437(character);
            text.append(nearest != null ? nearest : Character.toString(character));
        });
        return file.withText(text.toString());
    }
}
