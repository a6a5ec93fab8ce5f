package rawsmith.parser.live;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;

/**
 * What a live workspace loads.
 *
 * @param paths the mods, folders or lone files, in load order
 * @param version the version to assume, or null to work it out
 * @param modsFolder where the user keeps mods, or null to look for it
 */
public record LoadRequest(List<Path> paths, GameChoice game, @Nullable GameVersion version, @Nullable Path modsFolder) {
    public LoadRequest {
        paths = List.copyOf(paths);
    }
}
