package rawsmith.parser.mods.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.mods.workspace.Mod;

/** Orders the mods of one folder: vanilla as the game lists it, then the rest by what they require and by name. */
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
            "entities",
            "reactions",
            "interactions",
            "descriptors_graphics",
            "plants_graphics",
            "items_graphics",
            "buildings_graphics",
            "creatures_graphics",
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
        while (!waiting.isEmpty() && rank(waiting.get(0)) < VANILLA.size()) {
            order.add(waiting.remove(0));
        }
        Map<String, List<String>> needsBefore = new HashMap<>();
        Map<String, List<String>> needs = new HashMap<>();
        for (Mod mod : waiting) {
            ModInfo info = InfoFiles.among(mod.files());
            listFor(needs, mod.id()).addAll(info.getRequires());
            listFor(needsBefore, mod.id()).addAll(info.getRequiresBefore());
            for (String later : info.getRequiresAfter()) {
                listFor(needsBefore, later).add(mod.id());
            }
        }
        while (!waiting.isEmpty()) {
            order.add(waiting.remove(nextReady(waiting, needsBefore, needs)));
        }
        return order;
    }

    /** REQUIRES_ID sets no order, so it yields to the other two. In a cycle the first by name goes first. */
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
    private static int rank(Mod mod) {
        if (!isVanillaModule(mod)) {
            return VANILLA.size() + 1;
        }
        int place = VANILLA.indexOf(mod.id().substring(Mod.VANILLA_PREFIX.length()));
        return place < 0 ? VANILLA.size() : place;
    }

    @Override
    public int compare(Mod one, Mod other) {
        int byRank = Integer.compare(rank(one), rank(other));
        return byRank != 0
                ? byRank
                : one.root().toString().compareToIgnoreCase(other.root().toString());
    }
}
