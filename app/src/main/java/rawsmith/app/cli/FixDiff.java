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
                    print(name, file, mended, terminal);
                }
            }
        }
    }

    /** A person is shown the letters, but {@code patch} needs the bytes that the file holds. */
    private static void print(String name, RawFile before, RawFile after, Terminal terminal) throws IOException {
        if (terminal.isScreen()) {
            for (String line : UnifiedDiff.of(name, before.text(), after.text())) {
                terminal.line(line);
            }
        } else {
            terminal.bytes(UnifiedDiff.ofBytes(
                    ControlCodes.escape(name),
                    before.content().toBytes(),
                    after.content().toBytes()));
        }
    }
}
