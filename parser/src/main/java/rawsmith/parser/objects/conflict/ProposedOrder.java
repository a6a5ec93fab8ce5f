package rawsmith.parser.objects.conflict;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;

/** Works out an order that obeys every info.txt, then cures the most objects, and else moves the fewest mods. */
final class ProposedOrder {
    private record Wish(int first, int second) {
        boolean isMet() {
            return first < second;
        }
    }

    private final List<Mod> mods;
    /** For each wish, the number of objects that depend on it. */
    private final Map<Wish, Integer> weights = new LinkedHashMap<>();

    ProposedOrder(List<Mod> mods) {
        this.mods = mods;
    }

    /**
     * Notes the order that suits one object: its definition, then plain CUTs, then new definitions, then patches and copies.
     *
     * @param contested whether anything is wrong with it now; if not, no mod moves for its sake
     */
    void consider(ObjectHistory history, List<Step> copiers, boolean contested) {
        Set<Integer> definers = placesOf(history.steps(), TokenSpec.Role.DEFINES);
        Set<Integer> cutters = placesOf(history.steps(), TokenSpec.Role.CUTS);
        Set<Integer> users = placesOf(history.steps(), TokenSpec.Role.SELECTS);
        copiers.forEach(step -> users.add(step.place()));
        users.removeAll(definers);
        Set<Integer> replacers = new LinkedHashSet<>(definers);
        Integer origin = history.isBundled()
                ? null
                : definers.stream()
                        .filter(place -> !cutters.contains(place))
                        .min(Comparator.comparing(place -> !mods.get(place).isVanilla()))
                        .orElse(null);
        Set<Wish> wishes = new LinkedHashSet<>();
        if (origin != null) {
            replacers.remove(origin);
            wish(Set.of(origin), cutters, wishes);
            wish(Set.of(origin), users, wishes);
        }
        // With no CUT they are duplicates, in any order.
        if (!cutters.isEmpty()) {
            cutters.removeAll(definers);
            wish(cutters, replacers, wishes);
            wish(replacers, users, wishes);
        }
        wishes.stream().filter(wish -> contested || wish.isMet()).forEach(wish -> weights.merge(wish, 1, Integer::sum));
    }

    private static void wish(Set<Integer> firsts, Set<Integer> seconds, Set<Wish> wishes) {
        for (int first : firsts) {
            for (int second : seconds) {
                if (first != second) {
                    wishes.add(new Wish(first, second));
                }
            }
        }
    }

    private static Set<Integer> placesOf(List<Step> steps, TokenSpec.Role role) {
        return steps.stream()
                .filter(step -> step.is(role))
                .map(Step::place)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Adds to {@code notes} what the info.txt files ask for and the present order does not give. */
    List<Mod> propose(List<String> notes) {
        OrderConstraints rules = new OrderConstraints(mods.size());
        for (int place = 0; place < mods.size(); place++) {
            ModRelations relations = ModRelations.of(mods.get(place));
            for (int other = 0; other < mods.size(); other++) {
                if (other != place
                        && relations.before().contains(mods.get(other).id())) {
                    require(new Wish(other, place), rules, notes);
                }
                if (other != place && relations.after().contains(mods.get(other).id())) {
                    require(new Wish(place, other), rules, notes);
                }
            }
        }
        weights.entrySet().stream()
                .sorted(Map.Entry.<Wish, Integer>comparingByValue().reversed().thenComparing(entry -> !entry.getKey()
                        .isMet()))
                .forEach(entry ->
                        rules.add(entry.getKey().first(), entry.getKey().second()));
        // A mod that the game's modules precede stays behind them if it can.
        for (int module = 0; module < mods.size(); module++) {
            for (int later = module + 1; mods.get(module).isVanilla() && later < mods.size(); later++) {
                if (!mods.get(later).isVanilla()) {
                    rules.add(module, later);
                }
            }
        }
        return rules.order().stream().map(mods::get).toList();
    }

    private void require(Wish wish, OrderConstraints rules, List<String> notes) {
        String demand = mods.get(wish.first()).id() + " must load before "
                + mods.get(wish.second()).id();
        if (!rules.add(wish.first(), wish.second())) {
            notes.add(demand + ", but other requirements say the opposite. No order obeys them all.");
        } else if (!wish.isMet()) {
            notes.add(demand + ".");
        }
    }
}
