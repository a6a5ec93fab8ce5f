package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.syntax.SyntaxTree;

/**
 * How the mods of a workspace belong together. A list that the user gave is played as it stands, whereas a folder only
 * holds mods to choose from.
 *
 * @param sets the sets that are checked apart; none if the workspace is one
 * @param optional for each mod that the user did not list, by its root, its own root and those of all that it requires
 * @param leftOut the IDs of the game's modules that one of the mods conflicts with
 * @param opened in a workspace that is one of several sets, the mods of them all, each with its info.txt alone
 * @param withoutInfo the roots of the mods that need an info.txt and have none
 * @param gameFiles the files of the game's modules, also of those left out, but none that is being checked
 */
public record Grouping(
        List<ModSet> sets,
        Map<Path, Set<Path>> optional,
        Set<String> leftOut,
        List<Mod> opened,
        Set<Path> withoutInfo,
        List<SyntaxTree> gameFiles) {
    static final Grouping ONE_LIST = new Grouping(List.of(), Map.of(), Set.of(), List.of(), Set.of(), List.of());

    public Grouping {
        sets = List.copyOf(sets);
        optional = Map.copyOf(optional);
        leftOut = Set.copyOf(leftOut);
        opened = List.copyOf(opened);
        withoutInfo = Set.copyOf(withoutInfo);
        gameFiles = List.copyOf(gameFiles);
    }

    /** Whether two mods merely lie in one folder, so that nobody need ever load both. */
    public boolean areOnlyNeighbours(Mod one, Mod other) {
        Set<Path> neededByOne = optional.get(one.root());
        Set<Path> neededByOther = optional.get(other.root());
        return neededByOne != null
                && neededByOther != null
                && !neededByOne.contains(other.root())
                && !neededByOther.contains(one.root());
    }

    /** The grouping of the workspace that one of the sets makes of these mods. */
    Grouping within(ModSet set, List<Mod> mods) {
        List<Mod> infos = new ArrayList<>();
        for (Mod mod : mods) {
            RawFile info = mod.info();
            infos.add(mod.withFiles(info == null ? List.of() : List.of(info)));
        }
        return new Grouping(List.of(), optional, set.leftOut(), infos, withoutInfo, gameFiles);
    }
}
