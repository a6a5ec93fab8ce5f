package rawsmith.parser.objects.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderConstraintsTest {
    private static final int SIZE = 6;

    @Test
    void noOrderThatObeysTheRulesMovesFewerItems() {
        List<List<Integer>> orders = new ArrayList<>();
        permute(new ArrayList<>(), orders);
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            OrderConstraints precedence = new OrderConstraints(SIZE);
            List<List<Integer>> rules = new ArrayList<>();
            for (int left = random.nextInt(7); left > 0; left--) {
                List<Integer> rule = List.of(random.nextInt(SIZE), random.nextInt(SIZE));
                if (precedence.add(rule.get(0), rule.get(1))) {
                    rules.add(rule);
                }
            }
            List<List<Integer>> allowed = orders.stream()
                    .filter(order ->
                            rules.stream().allMatch(rule -> order.indexOf(rule.get(0)) < order.indexOf(rule.get(1))))
                    .toList();
            List<Integer> proposed = precedence.order();
            assertThat(allowed).contains(proposed);
            assertThat(unmoved(proposed))
                    .as("%s", rules)
                    .isEqualTo(allowed.stream()
                            .mapToInt(OrderConstraintsTest::unmoved)
                            .max()
                            .orElseThrow());
        }
    }

    private static void permute(List<Integer> start, List<List<Integer>> orders) {
        if (start.size() == SIZE) {
            orders.add(start);
        }
        for (int item = 0; item < SIZE; item++) {
            if (!start.contains(item)) {
                permute(Stream.concat(start.stream(), Stream.of(item)).toList(), orders);
            }
        }
    }

    /** The length of the longest rising subsequence. */
    private static int unmoved(List<Integer> order) {
        int[] longest = new int[SIZE];
        for (int item : order) {
            longest[item] = 1 + Arrays.stream(longest, 0, item).max().orElse(0);
        }
        return Arrays.stream(longest).max().orElseThrow();
    }
}
