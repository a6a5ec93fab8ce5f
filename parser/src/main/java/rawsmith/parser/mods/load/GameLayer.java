package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Mod.Layout;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.io.Folders;

/** Puts the game beneath the user's mods so that nothing is loaded twice. */
final class GameLayer {
    private GameLayer() {}

    /** The game, then the mods; but a mod that is one of the game's modules, or a copy of one, takes its place. */
    static List<Mod> beneath(List<Mod> game, List<Mod> mods) {
        List<Mod> all = new ArrayList<>();
        List<Mod> rest = new ArrayList<>(mods);
        for (Mod module : game) {
            List<Mod> copies =
                    rest.stream().filter(mod -> isCopyOf(module, mod)).toList();
            rest.removeIf(mod -> isCopyOf(module, mod));
            all.addAll(copies.isEmpty() ? List.of(module) : copies);
        }
        all.addAll(rest);
        return all;
    }

    private static boolean isCopyOf(Mod module, Mod mod) {
        return mod.layout() == Layout.MODULE
                ? module.id().equals(mod.id())
                : mod.layout() == Layout.RAW_FOLDER
                        && Folders.real(module.root()).equals(Folders.real(mod.root()));
    }

    /** The highest that a rawsmith.toml of the user's mods names; else the one that the files show. */
    static GameVersion version(List<Mod> mods) {
        GameVersion named = null;
        for (Mod mod : mods) {
            GameVersion wanted = mod.game() ? null : mod.settings().gameVersion();
            named = wanted != null && (named == null || named.isBefore(wanted)) ? wanted : named;
        }
        return named != null ? named : versionShownBy(mods);
    }

    /** The highest among the vanilla modules; else 0.47 if there are raw folders and no modules; else the newest. */
    private static GameVersion versionShownBy(List<Mod> mods) {
        int highest = 0;
        boolean old = false;
        boolean modern = false;
        for (Mod mod : mods) {
            highest = LoadOrder.isVanillaModule(mod)
                    ? Math.max(
                            highest,
                            InfoFiles.among(mod.files()).getNumericVersion().orElse(0))
                    : highest;
            if (mod.game() && mod.layout() == Layout.RAW_FOLDER) {
                return GameVersion.V47;
            }
            old |= mod.layout() == Layout.RAW_FOLDER;
            modern |= mod.layout() == Layout.MODULE || mod.game();
        }
        if (highest >= 5000) { // 5203 is 52.03
            return GameVersion.ofMajor(highest / 100);
        }
        return old && !modern ? GameVersion.V47 : GameVersion.NEWEST;
    }

    /**
     * Raws outside a module are installed by copying them over the game's, so each replaces the earlier file of its
     * name. In 0.47 that is the only way, and mods replace each other's files too.
     */
    static Set<Path> overwritten(List<Mod> mods, GameVersion version) {
        Set<Path> overwritten = new HashSet<>();
        Set<String> later = new HashSet<>();
        for (int i = mods.size() - 1; i >= 0; i--) {
            Mod mod = mods.get(i);
            if (!later.isEmpty() && (mod.game() || (version == GameVersion.V47 && mod.layout() == Layout.RAW_FOLDER))) {
                for (RawFile file : mod.files()) {
                    if (later.contains(file.name().toLowerCase(Locale.ROOT))) {
                        overwritten.add(file.path());
                    }
                }
            }
            later.addAll(copiedNames(mod));
        }
        return overwritten;
    }

    /** The names, in lower case, of the files that installing a mod copies over the game's. A module has none. */
    static Set<String> copiedNames(Mod mod) {
        Set<String> names = new HashSet<>();
        for (RawFile file : mod.game() || mod.layout() == Layout.MODULE ? List.<RawFile>of() : mod.files()) {
            if (!file.isSettings()) {
                names.add(file.name().toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }
}
