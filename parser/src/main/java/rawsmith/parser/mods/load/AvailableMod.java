package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.Set;
import rawsmith.parser.mods.workspace.Mod;

/**
 * A mod or one of the game's modules that lies on disk, as its info.txt describes it.
 *
 * @param version its NUMERIC_VERSION
 * @param name its NAME, or else its ID
 * @param conflicts the IDs of the mods that it cannot be played with
 */
public record AvailableMod(
        String id, int version, String name, String displayedVersion, Set<String> conflicts, Path root) {
    public boolean isVanilla() {
        return Mod.isVanillaId(id);
    }
}
