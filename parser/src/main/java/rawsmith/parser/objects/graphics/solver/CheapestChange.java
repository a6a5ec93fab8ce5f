package rawsmith.parser.objects.graphics.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the cheapest change of the unknowns that makes some formulas true. Each unknown keeps the first value
 * that is still allowed, and the search branches only on a formula that those values break. The branches share no
 * case and leave none out, so a search that ends with no answer has shown that there is none.
 */
final class CheapestChange {
    /** Bounds the formulas looked at, since the problem is hard in general. The game's own layers need far fewer. */
    private static final long MOST_WORK = 5_000_000;

    private static final int DEEPEST = 1_000;

    private long work;
    private boolean cutShort;
    private @Nullable Branch best;

    CheapestChange(List<Formula> wanted) {
        Branch start = new Branch(new HashMap<>(), new ArrayList<>(), 0);
        if (wanted.stream().allMatch(start::assume)) {
            search(start, 0);
        }
    }

    boolean isFound() {
        return best != null;
    }

    /** Whether every case was tried, and none will do. */
    boolean isImpossible() {
        return best == null && !cutShort;
    }

    String valueOf(Unknown unknown) {
        return unknown.values().get(best == null ? 0 : best.indexOf(unknown));
    }

    private void search(Branch branch, int depth) {
        if (best != null && branch.cost >= best.cost) {
            return;
        }
        work += branch.open.size();
        if (work > MOST_WORK || depth > DEEPEST) {
            cutShort = true;
            return;
        }
        List<Formula> ways = branch.takeHardestBroken();
        if (ways == null) {
            best = branch;
            return;
        }
        for (Formula way : ways) {
            Branch next = branch.copy();
            if (next.assume(way)) {
                search(next, depth + 1);
            }
            if (!branch.assume(way.not())) {
                return;
            }
        }
    }

    /** The values still allowed, and the choices not made yet. */
    private static final class Branch {
        final Map<Unknown, BitSet> allowed;
        final List<Formula.Any> open;
        int cost;

        Branch(Map<Unknown, BitSet> allowed, List<Formula.Any> open, int cost) {
            this.allowed = allowed;
            this.open = open;
            this.cost = cost;
        }

        Branch copy() {
            return new Branch(new HashMap<>(allowed), new ArrayList<>(open), cost);
        }

        int indexOf(Unknown unknown) {
            BitSet values = allowed.get(unknown);
            return values == null ? 0 : values.nextSetBit(0);
        }

        /** False if that leaves an unknown with no value. */
        boolean assume(Formula formula) {
            if (formula instanceof Formula.All all) {
                return all.parts().stream().allMatch(this::assume);
            }
            if (formula instanceof Formula.Any any) {
                open.add(any);
                return true;
            }
            Formula.Test test = (Formula.Test) formula;
            BitSet left = (BitSet) test.passing().clone();
            left.and(allowed.getOrDefault(test.unknown(), left));
            if (indexOf(test.unknown()) == 0 && !left.get(0)) {
                cost += test.unknown().cost();
            }
            allowed.put(test.unknown(), left);
            return !left.isEmpty();
        }

        /** Takes out the broken choice that has the fewest ways left, and gives those ways; null if none is broken. */
        @Nullable
        List<Formula> takeHardestBroken() {
            List<Formula> fewest = null;
            int place = -1;
            for (int at = 0; at < open.size() && (fewest == null || !fewest.isEmpty()); at++) {
                if (!holds(open.get(at), false)) {
                    List<Formula> ways = open.get(at).parts().stream()
                            .filter(part -> holds(part, true))
                            .toList();
                    if (fewest == null || ways.size() < fewest.size()) {
                        fewest = ways;
                        place = at;
                    }
                }
            }
            if (fewest != null) {
                open.remove(place);
            }
            return fewest;
        }

        /** Whether it holds for the values in use or, if {@code possibly}, might for others that are allowed. */
        private boolean holds(Formula formula, boolean possibly) {
            if (formula instanceof Formula.Test test) {
                return possibly
                        ? test.passing().intersects(allowed.getOrDefault(test.unknown(), test.passing()))
                        : test.passing().get(indexOf(test.unknown()));
            }
            boolean any = formula instanceof Formula.Any;
            for (Formula part : any ? ((Formula.Any) formula).parts() : ((Formula.All) formula).parts()) {
                if (holds(part, possibly) == any) {
                    return any;
                }
            }
            return !any;
        }
    }
}
