package rawsmith.parser.mods.load;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.parser.mods.workspace.Mod;

/** One of DFHack's saved mod lists, in load order. */
public record Preset(String name, List<Entry> mods, boolean isDefault) {
    /** A mod by its ID and NUMERIC_VERSION. */
    public record Entry(String id, long version) {
        /** As in DFHack, one of the game's modules serves at any version. */
        boolean isMetBy(AvailableMod mod) {
            return mod.id().equals(id) && (mod.isVanilla() || mod.version() == version);
        }
    }

    public static Preset of(String name, List<AvailableMod> mods) {
        return new Preset(
                name,
                mods.stream().map(mod -> new Entry(mod.id(), mod.version())).toList(),
                false);
    }

    /** The mods of the list that are there. A list that names none of the game's modules is given them all. */
    public List<AvailableMod> pickFrom(List<AvailableMod> available) {
        Set<AvailableMod> picked = new LinkedHashSet<>();
        if (mods.stream().noneMatch(entry -> Mod.isVanillaId(entry.id()))) {
            available.stream().filter(AvailableMod::isVanilla).forEach(picked::add);
        }
        for (Entry entry : mods) {
            available.stream().filter(entry::isMetBy).findFirst().ifPresent(picked::add);
        }
        return List.copyOf(picked);
    }

    /** The mods that are not there, each as "moss version 2 (only 1 is installed)". The game's modules do not count. */
    public List<String> missingFrom(List<AvailableMod> available) {
        List<String> missing = new ArrayList<>();
        for (Entry entry : mods) {
            if (!Mod.isVanillaId(entry.id()) && available.stream().noneMatch(entry::isMetBy)) {
                String others = available.stream()
                        .filter(mod -> mod.id().equals(entry.id()))
                        .map(mod -> String.valueOf(mod.version()))
                        .collect(Collectors.joining(", "));
                missing.add(entry.id() + " version " + entry.version()
                        + (others.isEmpty() ? "" : " (installed: " + others + ")"));
            }
        }
        return missing;
    }
}
