package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Mods that the game would load together, by their places in a workspace's list.
 *
 * @param checked the members whose problems this set reports; every mod is checked in just one set
 * @param leftOut the IDs of the game's modules that a member conflicts with
 * @param overwritten the files that a later member's file of the same name replaces
 */
public record ModSet(Set<Integer> members, Set<Integer> checked, Set<String> leftOut, Set<Path> overwritten) {
    public ModSet {
        members = Set.copyOf(members);
        checked = Set.copyOf(checked);
        leftOut = Set.copyOf(leftOut);
        overwritten = Set.copyOf(overwritten);
    }

    /** The members in load order, each with the files that load, and reported only if it is checked here. */
    public List<Mod> pickFrom(List<Mod> mods) {
        List<Mod> picked = new ArrayList<>();
        for (int place = 0; place < mods.size(); place++) {
            if (members.contains(place)) {
                picked.add(asLoaded(mods.get(place), checked.contains(place)));
            }
        }
        return picked;
    }

    private Mod asLoaded(Mod mod, boolean isChecked) {
        if (overwritten.isEmpty() && (isChecked || mod.game())) {
            return mod;
        }
        List<RawFile> files = new ArrayList<>();
        for (RawFile file : mod.files()) {
            // A file that the user opened is also the game's own copy, which it replaces.
            if (!overwritten.contains(file.path()) || (file.reported() && mod.layout() == Mod.Layout.FLAT)) {
                files.add(isChecked ? file : file.unreported());
            }
        }
        return mod.withFiles(files);
    }
}
