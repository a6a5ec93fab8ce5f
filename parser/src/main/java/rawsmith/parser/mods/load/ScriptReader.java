package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import rawsmith.parser.mods.workspace.Scripts;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.io.TextFiles;

/** Gathers the Lua under a mod's scripts folder. */
final class ScriptReader {
    private static final int MOST_BYTES = 8 * Limits.MEGABYTE;

    private ScriptReader() {}

    static Scripts read(FoundMod site, FileTree tree) {
        StringBuilder text = new StringBuilder();
        try {
            FileEntry folder = tree.child(site.root, "scripts", true);
            if (folder == null) {
                return Scripts.NONE;
            }
            for (FileEntry file : tree.filesUnder(folder, site.root)) {
                if (file.isFileEnding(".lua") && text.length() < MOST_BYTES) {
                    byte[] bytes = TextFiles.readStart(file.path(), MOST_BYTES - text.length());
                    text.append(new String(bytes, StandardCharsets.ISO_8859_1)).append('\n');
                }
            }
        } catch (IOException unreadable) {
            // Scripts never cause a problem, so the raws can be checked with whatever was read.
            return new Scripts(text.toString());
        }
        return new Scripts(text.toString());
    }
}
