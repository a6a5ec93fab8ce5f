package rawsmith.parser;

import java.nio.file.Path;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** A position in the first reported file whose text has a marker, which is taken out before the analysis. */
public record MarkedCaret(Analysis analysis, Path file, int offset) {
    private static final String MARKER = "‸";

    public static MarkedCaret in(Raws raws) {
        Workspace workspace = raws.workspace();
        RawFile marked = workspace.mods().stream()
                .flatMap(mod -> mod.files().stream())
                .filter(file -> file.text().contains(MARKER))
                .findFirst()
                .orElseThrow();
        return new MarkedCaret(
                Analysis.of(workspace.withText(marked.path(), marked.text().replace(MARKER, ""))),
                marked.path(),
                marked.text().indexOf(MARKER));
    }

    public static MarkedCaret inCreature(String body) {
        return in(Raws.mod().with("CREATURE", body));
    }

    public String text() {
        return analysis.workspace().file(file).text();
    }
}
