package rawsmith.parser.mods.load;

import java.util.List;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.model.binding.Models;
import rawsmith.parser.mods.workspace.RawFile;

/** Reads a mod's info.txt. */
final class InfoFiles {
    private InfoFiles() {}

    /** What the info.txt among the files says; nothing if there is none. */
    static ModInfo among(List<RawFile> files) {
        for (RawFile file : files) {
            if (file.relativePath().equalsIgnoreCase("info.txt")) {
                return Models.bind(new ModInfo(), file.tree().tokens());
            }
        }
        return new ModInfo();
    }
}
