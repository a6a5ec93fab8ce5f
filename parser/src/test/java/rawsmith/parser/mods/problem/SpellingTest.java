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

    @Test
    void takesNoSharedWordsForCloseness() {
        List<String> names =
                List.of("ITEM_WEAPON_WHIP", "CUSTOM_E", "DARK_GREEN", "HARE", "MOSS_HAIR_LONG", "BEARD1", "DWARF_MALE");
        assertThat(Stream.of(
                                "ITEM_WEAPON_CLUB",
                                "CUSTOM_NONE",
                                "CUSTOM_Q",
                                "DARK_GREY",
                                "HARPY",
                                "MOSS_HAIR",
                                "BEARD2",
                                "DWARF_FEMALE")
                        .map(word -> Spelling.nearest(word, names)))
                .containsOnlyNulls();
    }

    @Test
    void knowsNearMeanings() {
        List<String> names = List.of("MINING", "MILLING", "FORGE_WEAPON", "WEAVING", "STONE_TEMPLATE", "SOAP_STONE");
        assertThat(Stream.of("MINER", "WEAPONSMITH", "WEAVER", "STONE").map(word -> Spelling.nearest(word, names)))
                .containsExactly("MINING", "FORGE_WEAPON", "WEAVING", "STONE_TEMPLATE");
    }
}
