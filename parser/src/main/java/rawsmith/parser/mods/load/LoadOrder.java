package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;

/** Orders the mods of one folder: vanilla as the game lists it, then the rest by what they require or use, and by name. */
final class LoadOrder implements Comparator<Mod> {
    private static final List<String> VANILLA = List.of(
            "text",
            "languages",
            "descriptors",
            "materials",
            "environment",
            "plants",
            "items",
            "buildings",
            "bodies",
            "creatures",
            "creatures_extinct",
            "entities",
            "reactions",
            "interactions",
            "descriptors_graphics",
            "plants_graphics",
            "items_graphics",
            "buildings_graphics",
            "creatures_graphics",
            "creatures_extinct_graphics",
            "interactions_graphics",
            "world_map",
            "interface",
            "music",
            "procedural");

    private LoadOrder() {}

    static List<Mod> sort(List<Mod> mods) {
        List<Mod> waiting = new ArrayList<>(mods);
        waiting.sort(new LoadOrder());
        List<Mod> order = new ArrayList<>();
        while (!waiting.isEmpty() && rank(waiting.get(0).id()) < VANILLA.size()) {
            order.add(waiting.remove(0));
        }
        // Those that a module of the game must follow come first, so that the others find the game whole.
        waiting.sort(Comparator.comparing(mod -> !isVanillaModule(mod) && !defersAModule(mod)));
        Map<String, List<String>> needsBefore = new HashMap<>();
        Map<String, List<String>> needs = new HashMap<>();
        ModUses uses = new ModUses(waiting.size() > 1 ? waiting : List.of());
        for (Mod mod : waiting) {
            ModRelations relations = ModRelations.of(mod);
            listFor(needsBefore, mod.id()).addAll(relations.before());
            for (String later : relations.after()) {
                listFor(needsBefore, later).add(mod.id());
            }
            List<String> wanted = listFor(needs, mod.id());
            wanted.addAll(relations.required());
            for (ModUses.Use use : uses.ofEarlierObjects(mod)) {
                if (!use.isVanillas(GameVersion.NEWEST)) {
                    use.definers().forEach(definer -> wanted.add(definer.id()));
                }
            }
            wanted.removeAll(relations.after());
        }
        while (!waiting.isEmpty()) {
            order.add(waiting.remove(nextReady(waiting, needsBefore, needs)));
        }
        return order;
    }

    private static boolean defersAModule(Mod mod) {
        return ModRelations.of(mod).after().stream().anyMatch(Mod::isVanillaId);
    }

    /**
     * The list with each of the game's modules moved behind the last mod that requires it after itself. The module
     * moves rather than the mod, which so keeps all the rest of the game before it.
     *
     * @param pinned the roots of modules that stay where the user put them
     */
    static List<Mod> withModulesDeferred(List<Mod> mods, Set<Path> pinned) {
        List<Mod> order = new ArrayList<>();
        for (Mod mod : mods) {
            Set<String> after =
                    mod.isVanilla() ? Set.of() : ModRelations.of(mod).after();
            Predicate<Mod> mustFollow =
                    other -> other.isVanilla() && after.contains(other.id()) && !pinned.contains(other.root());
            List<Mod> deferred = order.stream().filter(mustFollow).toList();
            order.removeIf(mustFollow);
            order.add(mod);
            order.addAll(deferred);
        }
        return order;
    }

    /** Using a mod, or REQUIRES_ID, only suggests an order, and yields to a stated one. In a cycle the first goes first. */
    private static int nextReady(
            List<Mod> waiting, Map<String, List<String>> needsBefore, Map<String, List<String>> needs) {
        int allowed = -1;
        for (int i = 0; i < waiting.size(); i++) {
            String id = waiting.get(i).id();
            if (!awaits(id, needsBefore, waiting)) {
                if (!awaits(id, needs, waiting)) {
                    return i;
                }
                allowed = allowed < 0 ? i : allowed;
            }
        }
        return Math.max(allowed, 0);
    }

    private static boolean awaits(String id, Map<String, List<String>> requirements, List<Mod> waiting) {
        for (String required : listFor(requirements, id)) {
            for (Mod other : waiting) {
                if (other.id().equals(required) && !required.equals(id)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> listFor(Map<String, List<String>> lists, String id) {
        List<String> fresh = new ArrayList<>();
        List<String> known = lists.putIfAbsent(id, fresh);
        return known == null ? fresh : known;
    }

    static boolean isVanillaModule(Mod mod) {
        return Mod.isVanillaId(mod.id());
    }

    /** Modules newer than the list come after it, and before the mods. */
    static int rank(String id) {
        if (!Mod.isVanillaId(id)) {
            return VANILLA.size() + 1;
        }
        int place = VANILLA.indexOf(id.substring(Mod.VANILLA_PREFIX.length()));
        return place < 0 ? VANILLA.size() : place;
    }

    @Override
    public int compare(Mod one, Mod other) {
        int byRank = Integer.compare(rank(one.id()), rank(other.id()));
        return byRank != 0
                ? byRank
                : one.root().toString().compareToIgnoreCase(other.root().toString());
    }
}
