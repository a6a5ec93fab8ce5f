package rawsmith.parser.mods.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final List<String> NAMES = List.of("FLIER", "NOFEAR", "GIANT_WOLF", "DOG", "HOG");

    @Test
    void mendsSlipsCaseSpacesAndWordOrder() {
        assertThat(Stream.of("FLEIR", "nofear", " NOFEAR", "WOLF_GIANT", "giant wolf", "DGO")
                        .map(word -> Spelling.nearest(word, NAMES)))
                .containsExactly("FLIER", "NOFEAR", "NOFEAR", "GIANT_WOLF", "GIANT_WOLF", "DOG");
    }

    @Test
    void offersNothingThatIsFarOff() {
        assertThat(Spelling.nearest("CAT", NAMES)).isNull();
    }

    @Test
    void findsTheOnlyNameWithTheSameStem() {
        List<String> names = List.of("SMELT", "SOAP_MAKER", "ITEM_WEAPON_WHIP", "ITEM_WEAPON_PIKE", "A");
        assertThat(Stream.of("SMELTING", "SOAP", "WHIP", "ITEM_WEAPON", "Z").map(word -> Spelling.nearest(word, names)))
                .containsExactly("SMELT", "SOAP_MAKER", "ITEM_WEAPON_WHIP", null, null);
    }
}
