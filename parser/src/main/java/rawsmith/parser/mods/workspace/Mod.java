package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.settings.ModSettings;

/**
 * A folder of raws that loads as one unit.
 *
 * @param id the ID in info.txt, or else the folder's name
 * @param game whether it is read-only and only supports what the user is working on: the game, or a required mod
 * @param files its raws, and its info.txt and rawsmith.toml if it has them
 * @param images the other files under graphics/, by their path from there with forward slashes, in their real letter case
 * @param scripts its Lua; not read for the game, whose generated IDs are in a bundled list
 * @param required whether it was found and loaded only because another mod requires it
 */
public record Mod(
        String id,
        Path root,
        Layout layout,
        boolean game,
        List<RawFile> files,
        Map<String, ImageInfo> images,
        Scripts scripts,
        boolean required) {
    public static final String VANILLA_PREFIX = "vanilla_";

    /** How the files are arranged. */
    public enum Layout {
        /** Version 50 and later: info.txt, objects/ and graphics/. */
        MODULE,
        /** The raw folder of 0.47: objects/ and graphics/, with no info.txt. */
        RAW_FOLDER,
        /** Raws in no particular folders. */
        FLAT
    }

    public Mod {
        files = List.copyOf(files);
        images = Map.copyOf(images);
    }

    /** A mod that the user opened, or one of the game's modules. */
    public Mod(
            String id,
            Path root,
            Layout layout,
            boolean game,
            List<RawFile> files,
            Map<String, ImageInfo> images,
            Scripts scripts) {
        this(id, root, layout, game, files, images, scripts, false);
    }

    /** A mod with no scripts. */
    public Mod(String id, Path root, Layout layout, boolean game, List<RawFile> files, Map<String, ImageInfo> images) {
        this(id, root, layout, game, files, images, Scripts.NONE);
    }

    /** Whether this is one of the game's own modules, however it was loaded. */
    public boolean isVanilla() {
        return (game && !required) || isVanillaId(id);
    }

    /** Whether the ID has the form of those of the game's own modules. */
    public static boolean isVanillaId(String id) {
        return id.startsWith(VANILLA_PREFIX);
    }

    /** Whether the game skips a user's mod with this ID. */
    public static boolean isReservedId(String id) {
        return id.startsWith("vanilla") || id.startsWith("classic");
    }

    /** An ID names a folder, so the game drops the characters that a file name cannot have. */
    public static String idAsTheGameKeeps(String id) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < id.length(); i++) {
            if ("<>\"/\\|?*".indexOf(id.charAt(i)) < 0) {
                kept.append(id.charAt(i));
            }
        }
        return kept.toString();
    }

    public @Nullable RawFile info() {
        for (RawFile file : files) {
            if (file.relativePath().equalsIgnoreCase("info.txt")) {
                return file;
            }
        }
        return null;
    }

    /** What its rawsmith.toml says, read anew at each call. */
    public ModSettings settings() {
        for (RawFile file : files) {
            if (file.isSettings()) {
                return new ModSettings(file.text());
            }
        }
        return ModSettings.NONE;
    }

    public Mod withFiles(List<RawFile> newFiles) {
        return new Mod(id, root, layout, game, newFiles, images, scripts, required);
    }

    public Mod asRequired() {
        return new Mod(id, root, layout, true, files, images, scripts, true);
    }

    /** Whether the other is this mod, loaded in the same way, whatever has become of its files. */
    public boolean isTheSameAs(Mod other) {
        return id.equals(other.id) && root.equals(other.root) && layout == other.layout && game == other.game;
    }
}
