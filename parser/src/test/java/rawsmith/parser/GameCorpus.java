package rawsmith.parser;

import java.io.IOException;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;

/** The corpus as workspaces, loaded once for all tests. */
public final class GameCorpus {
    private static Analysis vanilla;

    private GameCorpus() {}

    public static synchronized Analysis vanilla() throws IOException {
        if (vanilla == null) {
            vanilla = Analysis.of(
                    new WorkspaceLoader().load(List.of(Corpus.path("vanilla-52.03")), GameChoice.NONE, null));
        }
        return vanilla;
    }

    public static Workspace modOnVanilla(String name) throws IOException {
        return new WorkspaceLoader()
                .load(List.of(Corpus.path("mods/" + name)), new GameChoice.Folder(Corpus.path("vanilla-52.03")), null);
    }
}
