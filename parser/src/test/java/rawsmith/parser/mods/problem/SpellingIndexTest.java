package rawsmith.parser.mods.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingIndexTest {
    private static final List<String> WORDS =
            List.of("MOSS", "MASS", "HAIR", "HAIR2", "MINER", "MINING", "A", "TEMPLATE", "LICHENOMETRY", "");

    private static String name(Random random) {
        return random.ints(1 + random.nextInt(4), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining("_"));
    }

    @Test
    void answersAsASearchOfEveryNameDoes() {
        Random random = new Random(1);
        List<String> names = Stream.generate(() -> name(random)).limit(150).toList();
        SpellingIndex index = new SpellingIndex(() -> names);
        int guessed = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder written = new StringBuilder(name(random));
            for (int slips = random.nextInt(3); slips > 0; slips--) {
                int at = random.nextInt(written.length() + 1);
                written.replace(
                        at,
                        at + random.nextInt(2),
                        List.of("", "S", "_", "r", " ").get(random.nextInt(5)));
            }
            String expected = Spelling.nearest(written.toString(), names);
            assertThat(index.nearest(written.toString())).as(written.toString()).isEqualTo(expected);
            guessed += expected == null ? 0 : 1;
        }
        assertThat(guessed).isBetween(300, 2700);
    }

    @Test
    void weighsOnlyAFewOfManyNames() {
        List<String> names = IntStream.range(0, 3000)
                .mapToObj(n -> "MAKE_A" + n % 15 + "_B" + n / 15 % 15 + "_FROM_C" + n / 225)
                .toList();
        SpellingIndex index = new SpellingIndex(() -> names);
        assertThat(index.shortlist("MAKE_A1_B2_FORM_C3")).hasSizeLessThan(40);
        assertThat(index.nearest("MAKE_A1_B2_FORM_C3")).isEqualTo("MAKE_A1_B2_FROM_C3");
    }
}
