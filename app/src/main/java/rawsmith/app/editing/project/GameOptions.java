package rawsmith.app.editing.project;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.parser.mods.load.GameChoice;

/**
 * What the user chose about the game. It holds for every workspace.
 *
 * @param gameFolder used if the source is {@link Source#FOLDER}
 * @param modsFolder null to look for it
 */
public record GameOptions(Source source, @Nullable Path gameFolder, @Nullable Path modsFolder) {
    /** Where vanilla comes from. */
    public enum Source {
        FIND,
        FOLDER,
        BUNDLED
    }

    static GameOptions read(Settings settings) {
        return new GameOptions(
                settings.get("game.source", Source.FIND),
                StoredPaths.first(settings, "game.folder"),
                StoredPaths.first(settings, "game.mods"));
    }

    public void write(Settings settings) {
        settings.put("game.source", source);
        StoredPaths.putOne(settings, "game.folder", gameFolder);
        StoredPaths.putOne(settings, "game.mods", modsFolder);
    }

    GameChoice choice() {
        if (source == Source.FOLDER && gameFolder != null) {
            return new GameChoice.Folder(gameFolder);
        }
        return source == Source.BUNDLED ? GameChoice.BUNDLED : GameChoice.FIND;
    }
}
