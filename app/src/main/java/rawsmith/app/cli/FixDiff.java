package rawsmith.app.cli;

import java.io.IOException;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.UnifiedDiff;

/** {@code check --diff}: what {@code --fix} would change. */
final class FixDiff {
    private FixDiff() {}

    static void print(Workspace before, Workspace after, Terminal terminal) throws IOException {
        for (Mod mod : before.mods()) {
            for (RawFile file : mod.files()) {
                RawFile mended = after.file(file.path());
                if (mended != null && !mended.text().equals(file.text())) {
                    String name = ReportPaths.shown(file.path())
                            .toString()
                            .replace(file.path().getFileSystem().getSeparator(), "/");
                    for (String line : UnifiedDiff.of(name, file.content(), mended.content())) {
                        terminal.lineOfAFile(line);
                    }
                }
            }
        }
    }
}
