package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.mods.workspace.Mod;

/**
 * Adds the mods that the open ones require, from the folders in which the game would find them. They are loaded as the
 * game is: used, read-only, and their own problems not reported.
 */
final class RequiredMods {
    private final FileTree tree;
    private final ModReader reader;
    private final Map<String, AvailableMod> offersById = new HashMap<>();

    RequiredMods(FileTree tree, ModReader reader) {
        this.tree = tree;
        this.reader = reader;
    }

    /** Whether any of the mods requires one that is neither among them nor part of the game. */
    static boolean anyMissing(List<Mod> mods) {
        return !missingIds(mods).isEmpty();
    }

    /**
     * The mods, with those that they require, directly or not, each in a place that suits its info.txt. One that is not
     * found or cannot be read is left out, and the check of info.txt reports that.
     *
     * @param folders folders of mods; of two copies the newer is taken, and else the first
     */
    List<Mod> addTo(List<Mod> mods, List<Path> folders) {
        for (AvailableMod offer : AvailableMods.in(tree, folders)) {
            offersById.merge(offer.id(), offer, (first, later) -> first.version() < later.version() ? later : first);
        }
        List<Mod> all = new ArrayList<>(mods);
        Set<String> tried = new HashSet<>();
        for (List<String> ids = missingIds(all); !tried.containsAll(ids); ids = missingIds(all)) {
            for (String id : ids) {
                AvailableMod offer = offersById.get(id);
                if (tried.add(id) && offer != null) {
                    insert(offer, all);
                }
            }
        }
        return all;
    }

    private static List<String> missingIds(List<Mod> mods) {
        List<String> ids = new ArrayList<>();
        for (Mod mod : mods) {
            ModInfo info = InfoFiles.among(mod.files());
            ids.addAll(info.getRequiresBefore());
            ids.addAll(info.getRequires());
            ids.addAll(info.getRequiresAfter());
        }
        for (Mod mod : mods) {
            ids.removeAll(List.of(mod.id()));
        }
        List<String> missing = new ArrayList<>();
        for (String id : ids) {
            if (!Mod.isReservedId(id)) {
                missing.add(id);
            }
        }
        return missing;
    }

    private void insert(AvailableMod offer, List<Mod> mods) {
        try {
            Mod required = reader.read(List.of(new FoundMod(offer.root(), Mod.Layout.MODULE)))
                    .get(0)
                    .asRequired();
            mods.add(placeOf(required, mods), required);
        } catch (IOException unreadable) {
            // As if it had not been found.
        }
    }

    /** Just before the first mod that needs it, but after every mod that must come earlier. */
    private static int placeOf(Mod required, List<Mod> mods) {
        ModInfo own = InfoFiles.among(required.files());
        int earliest = 0;
        int wanted = -1;
        for (int i = 0; i < mods.size(); i++) {
            String id = mods.get(i).id();
            ModInfo other = InfoFiles.among(mods.get(i).files());
            if (own.getRequiresBefore().contains(id) || other.getRequiresAfter().contains(required.id())) {
                earliest = i + 1;
            } else if (wanted < 0
                    && (other.getRequiresBefore().contains(required.id())
                            || other.getRequires().contains(required.id())
                            || own.getRequiresAfter().contains(id))) {
                wanted = i;
            }
        }
        return Math.max(earliest, wanted);
    }
}
