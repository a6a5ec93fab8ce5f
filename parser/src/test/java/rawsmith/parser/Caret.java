package rawsmith.parser;

import java.nio.file.Path;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.workspace.RawFile;
import rawsmith.parser.workspace.Workspace;

/** A position in the first reported file whose text has a marker, which is taken out before the analysis. */
public record Caret(Analysis analysis, Path file, int offset) {
    private static final String MARKER = "‸";

    public static Caret in(Raws raws) {
        Workspace workspace = raws.workspace();
        RawFile marked = workspace.mods().stream()
                .flatMap(mod -> mod.files().stream())
                .filter(file -> file.text().contains(MARKER))
                .findFirst()
                .orElseThrow();
        return new Caret(
                Analysis.of(workspace.withText(marked.path(), marked.text().replace(MARKER, ""))),
                marked.path(),
                marked.text().indexOf(MARKER));
    }

    public static Caret inCreature(String body) {
        return in(Raws.mod().with("CREATURE", body));
    }

    public String text() {
        return analysis.workspace().file(file).text();
    }
}
