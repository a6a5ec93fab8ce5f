package rawsmith.parser.mods.load;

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
import rawsmith.parser.syntax.Token;

/** Puts the game beneath the user's mods so that nothing is loaded twice. */
final class GameLayer {
    private GameLayer() {}

    /** The game, then the mods; but a mod that is one of the game's modules, or a copy of one, takes its place. */
    static List<Mod> beneath(List<Mod> game, List<Mod> mods) {
        List<Mod> all = new ArrayList<>(game);
        for (Mod mod : mods) {
            int place = placeOf(mod, all, game.size());
            if (place < 0) {
                all.add(mod);
            } else {
                all.set(place, mod);
            }
        }
        Set<String> replaced = conflictsOf(mods);
        all.removeIf(module -> module.game() && !module.required() && replaced.contains(module.id()));
        return all;
    }

    /** A mod that conflicts with one of the game's modules is played in its stead, so it is checked that way too. */
    private static Set<String> conflictsOf(List<Mod> mods) {
        Set<String> ids = new HashSet<>();
        for (Mod mod : mods) {
            RawFile info = mod.info();
            for (Token token : info == null ? List.<Token>of() : info.tree().tokens()) {
                if (token.name().equals("CONFLICTS_WITH_ID")) {
                    ids.add(token.field(1));
                }
            }
        }
        return ids;
    }

    private static int placeOf(Mod mod, List<Mod> all, int gameCount) {
        for (int i = 0; i < gameCount; i++) {
            Mod module = all.get(i);
            boolean same = mod.layout() == Layout.MODULE
                    ? module.id().equals(mod.id())
                    : mod.layout() == Layout.RAW_FOLDER
                            && Folders.real(module.root()).equals(Folders.real(mod.root()));
            if (module.game() && same) {
                return i;
            }
        }
        return -1;
    }

    /** The highest among the vanilla modules; else 0.47 if there are raw folders and no modules; else the newest. */
    static GameVersion version(List<Mod> mods) {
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
    static List<Mod> withoutOverwritten(List<Mod> mods, GameVersion version) {
        List<Mod> result = new ArrayList<>(mods);
        Set<String> later = new HashSet<>();
        for (int i = mods.size() - 1; i >= 0; i--) {
            Mod mod = mods.get(i);
            if (!later.isEmpty() && (mod.game() || (version == GameVersion.V47 && mod.layout() == Layout.RAW_FOLDER))) {
                List<RawFile> kept = new ArrayList<>(mod.files());
                kept.removeIf(file -> later.contains(file.name().toLowerCase(Locale.ROOT)));
                result.set(i, mod.withFiles(kept));
            }
            if (!mod.game() && mod.layout() != Layout.MODULE) {
                for (RawFile file : mod.files()) {
                    later.add(file.name().toLowerCase(Locale.ROOT));
                }
            }
        }
        return result;
    }
}
