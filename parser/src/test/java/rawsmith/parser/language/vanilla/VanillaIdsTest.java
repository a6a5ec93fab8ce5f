package rawsmith.parser.language.vanilla;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rawsmith.parser.language.GameVersion;

class VanillaIdsTest {
    @ParameterizedTest
    @EnumSource
    void everyVersionHasItsCreaturesAndItems(GameVersion version) {
        assertThat(VanillaIds.defined("CREATURE", version)).contains("DOG", "HONEY BADGER, GIANT");
        assertThat(VanillaIds.defined("ITEM_WEAPON", version)).contains("ITEM_WEAPON_WHIP");
        assertThat(VanillaIds.defined("ITEM", version)).isEmpty();
    }

    @Test
    void anOlderVersionLacksWhatCameLater() {
        assertThat(VanillaIds.defined("TEXT_SET", GameVersion.V47)).isEmpty();
        assertThat(VanillaIds.defined("CREATURE", GameVersion.V53))
                .hasSizeGreaterThan(
                        VanillaIds.defined("CREATURE", GameVersion.V52).size());
    }

    @ParameterizedTest
    @CsvSource({
        "TRANSLATION, GEN_DIVINE, V47, true",
        "TRANSLATION, GEN_IDENTITY, V47, false",
        "TRANSLATION, GEN_IDENTITY, V52, true",
        "TRANSLATION, GEN_DIVINER, V52, false",
        "CREATURE, FORGOTTEN_BEAST_12, V52, true",
        "CREATURE, FORGOTTEN_BEAST_, V52, false",
        "CREATURE, DEMON_LORD, V52, false",
        "CREATURE, HF41 DIVINE_2, V52, true",
        "PLANT, DEMON_1, V52, false"
    })
    void knowsWhatWorldGenerationMakes(String kind, String id, GameVersion version, boolean generated) {
        assertThat(VanillaIds.isGenerated(kind, id, version)).isEqualTo(generated);
    }

    @Test
    void commonTokensCountForMoreThanRareOnes() {
        assertThat(TokenFrequency.of("CREATURE", "NAME")).isGreaterThan(TokenFrequency.of("CREATURE", "MEGABEAST"));
        assertThat(TokenFrequency.of("", "AUTHOR")).isPositive();
        assertThat(TokenFrequency.of("PLANT", "MEGABEAST")).isZero();
    }
}
