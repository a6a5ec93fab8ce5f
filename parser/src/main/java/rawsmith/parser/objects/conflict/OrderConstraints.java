package rawsmith.parser.objects.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** Which items of a list must come before which, and the order that obeys that with the fewest moves. */
final class OrderConstraints {
    /** For each item, all that must follow it, directly or not. */
    private final BitSet[] followers;

    OrderConstraints(int size) {
        followers = new BitSet[size];
        Arrays.setAll(followers, item -> new BitSet());
    }

    /** Adds a rule, unless it contradicts those before it. Returns whether it holds now. */
    boolean add(int first, int second) {
        if (first == second || followers[second].get(first)) {
            return false;
        }
        if (!followers[first].get(second)) {
            for (int item = 0; item < followers.length; item++) {
                if (item == first || followers[item].get(first)) {
                    followers[item].set(second);
                    followers[item].or(followers[second]);
                }
            }
        }
        return true;
    }

    /** The items in their new order. Call it once, after the last rule. */
    List<Integer> order() {
        BitSet staying = staying();
        for (int item = staying.nextSetBit(0), next; item >= 0; item = next) {
            next = staying.nextSetBit(item + 1);
            if (next >= 0) {
                add(item, next);
            }
        }
        int[] awaited = new int[followers.length];
        for (BitSet later : followers) {
            later.stream().forEach(item -> awaited[item]++);
        }
        Queue<Integer> ready = new PriorityQueue<>();
        IntStream.range(0, awaited.length).filter(item -> awaited[item] == 0).forEach(ready::add);
        List<Integer> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            int item = ready.remove();
            order.add(item);
            followers[item].stream().forEach(later -> {
                if (--awaited[later] == 0) {
                    ready.add(later);
                }
            });
        }
        return order;
    }

    /**
     * The most items of which no two are the wrong way round. That relation is a partial order, so they are its largest
     * antichain, which König's theorem reads off a maximum matching.
     */
    private BitSet staying() {
        int[] partner = new int[followers.length];
        Arrays.fill(partner, -1);
        List<Integer> unmatched = new ArrayList<>();
        for (int late = 0; late < followers.length; late++) {
            if (!match(late, partner, new BitSet(), new BitSet())) {
                unmatched.add(late);
            }
        }
        BitSet reachedLate = new BitSet();
        BitSet reachedEarly = new BitSet();
        // The matching is maximum, so these searches all fail, and only mark what they reach.
        unmatched.forEach(late -> match(late, partner, reachedLate, reachedEarly));
        reachedLate.andNot(reachedEarly);
        return reachedLate;
    }

    /** Seeks a partner for an item among those that stand before it but must follow it. */
    private boolean match(int late, int[] partner, BitSet reachedLate, BitSet reachedEarly) {
        reachedLate.set(late);
        for (int early = followers[late].previousSetBit(late);
                early >= 0;
                early = followers[late].previousSetBit(early - 1)) {
            if (!reachedEarly.get(early)) {
                reachedEarly.set(early);
                if (partner[early] < 0 || match(partner[early], partner, reachedLate, reachedEarly)) {
                    partner[early] = late;
                    return true;
                }
            }
        }
        return false;
    }
}
