package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

    /** See {@link Workspace#asOneList}. */
    static ModSet ofAll(List<Mod> mods, List<ModSet> sets) {
        Map<Object, Integer> newest = new HashMap<>();
        for (int place = 0; place < mods.size(); place++) {
            Mod mod = mods.get(place);
            newest.merge(
                    mod.info() == null ? place : mod.id(),
                    place,
                    (one, other) -> ModRelations.of(mod).version()
                                    > ModRelations.of(mods.get(one)).version()
                            ? other
                            : one);
        }
        Set<Integer> members = new HashSet<>(newest.values());
        Set<String> leftOut = new HashSet<>();
        for (int place : members) {
            ModRelations.of(mods.get(place)).conflicts().stream()
                    .filter(Mod::isVanillaId)
                    .forEach(leftOut::add);
        }
        members.removeIf(place -> leftOut.contains(mods.get(place).id()));
        Set<Path> overwritten = new HashSet<>();
        sets.forEach(set -> overwritten.addAll(set.overwritten()));
        return new ModSet(members, members, leftOut, overwritten);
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
