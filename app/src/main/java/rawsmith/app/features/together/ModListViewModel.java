package rawsmith.app.features.together;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.mods.load.AvailableMod;
import rawsmith.parser.mods.load.Preset;

/** The mods that are there to choose from, in an order, and which of them are ticked. */
final class ModListViewModel {
    private final List<AvailableMod> mods = new ArrayList<>();
    private final Set<AvailableMod> ticked = new HashSet<>();
    private final List<Runnable> listeners = new ArrayList<>();

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    List<AvailableMod> mods() {
        return List.copyOf(mods);
    }

    /** Ticks these, in this order. The others follow by name. */
    void show(List<AvailableMod> available, List<AvailableMod> chosen) {
        List<AvailableMod> rest = new ArrayList<>(available);
        rest.removeAll(chosen);
        mods.clear();
        mods.addAll(chosen);
        // An unticked module goes after the one that precedes it in the game.
        int place = 0;
        for (AvailableMod module :
                available.stream().filter(AvailableMod::isVanilla).toList()) {
            if (!mods.contains(module)) {
                mods.add(place, module);
            }
            place = mods.indexOf(module) + 1;
        }
        rest.stream()
                .filter(mod -> !mod.isVanilla())
                .sorted(Comparator.comparing(AvailableMod::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(mods::add);
        ticked.clear();
        chosen.forEach(this::tickAlone);
        // A list lacks the modules that its mods replace, and they must come back when those mods go.
        rest.stream().filter(this::isReplaced).forEach(ticked::add);
        changed();
    }

    boolean isTicked(AvailableMod mod) {
        return ticked.contains(mod) && !isReplaced(mod);
    }

    /** Whether it is one of the game's modules, and a ticked mod is played in its stead. */
    boolean isReplaced(AvailableMod module) {
        return module.isVanilla()
                && ticked.stream().anyMatch(mod -> mod.conflicts().contains(module.id()));
    }

    void setTicked(List<AvailableMod> some, boolean on) {
        if (on) {
            // Of two versions, the newer stays ticked.
            some.stream().sorted(Comparator.comparing(AvailableMod::version)).forEach(this::tickAlone);
        } else {
            some.forEach(ticked::remove);
        }
        changed();
    }

    private void tickAlone(AvailableMod mod) {
        ticked.removeIf(other -> other.id().equals(mod.id()));
        ticked.add(mod);
    }

    /** Puts a mod in the place of another, which makes way. */
    void move(AvailableMod mod, AvailableMod target) {
        int place = mods.indexOf(target);
        if (!mod.equals(target) && place >= 0 && mods.remove(mod)) {
            mods.add(place, mod);
            changed();
        }
    }

    /** Gives the mods with these roots this order, within the places that they have now. */
    void reorder(List<Path> roots) {
        List<AvailableMod> moving = mods.stream()
                .filter(mod -> roots.contains(mod.root()))
                .sorted(Comparator.comparing(mod -> roots.indexOf(mod.root())))
                .toList();
        Deque<AvailableMod> next = new ArrayDeque<>(moving);
        mods.replaceAll(mod -> moving.contains(mod) ? next.remove() : mod);
        changed();
    }

    /** What the game would be given. */
    List<AvailableMod> loadList() {
        return mods.stream().filter(this::isTicked).toList();
    }

    /** The load list as lines for the settings: the version, a space and the ID. */
    List<String> remembered() {
        return loadList().stream().map(mod -> mod.version() + " " + mod.id()).toList();
    }

    /** The list that {@link #remembered} gave. A mod whose version has gone is taken at its newest. */
    static List<AvailableMod> recall(List<String> remembered, List<AvailableMod> available) {
        List<Preset.Entry> entries = new ArrayList<>();
        for (String line : remembered) {
            String id = line.substring(line.indexOf(' ') + 1);
            available.stream()
                    .filter(mod -> mod.id().equals(id))
                    .max(Comparator.comparing((AvailableMod mod) -> line.startsWith(mod.version() + " "))
                            .thenComparing(AvailableMod::version))
                    .ifPresent(mod -> entries.add(new Preset.Entry(id, mod.version())));
        }
        return new Preset("", entries, false).pickFrom(available);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
