package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.TextFiles;

/** Saves what edits made of a loaded workspace. */
public final class EditedFiles {
    private EditedFiles() {}

    /** Writes every file whose text differs, or none: none if one has changed on disk since {@code loaded} was read. */
    public static void save(Workspace loaded, Workspace edited) throws IOException {
        Map<Path, byte[]> changed = new LinkedHashMap<>();
        for (Mod mod : loaded.mods()) {
            for (RawFile before : mod.files()) {
                RawFile after = edited.file(before.path());
                if (after == null || after.text().equals(before.text())) continue;
                if (!Arrays.equals(
                        TextFiles.readBytes(before.path()), before.content().toBytes())) {
                    throw new FileFault("save", before.path(), "something else has changed it since it was read");
                }
                changed.put(before.path(), after.content().toBytes());
            }
        }
        AtomicSave.writeAll(changed);
    }
}
