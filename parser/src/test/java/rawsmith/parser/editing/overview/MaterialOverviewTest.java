package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;

class MaterialOverviewTest {
    private static Explained explain(String tokens) {
        return Explained.of(
                Explained.onTheGame().with("INORGANIC", "[INORGANIC:ZAMAK]" + tokens), "INORGANIC", "ZAMAK");
    }

    @Test
    void givesEverydayFiguresAndItsOres() {
        assertThat(Explained.of(Explained.onTheGame(), "INORGANIC", "IRON").facts())
                .contains(
                        "Melts at: 1,538 °C",
                        "Heat: fire-safe, magma-safe",
                        "Density: 7.85 g/cm³",
                        "Smelted from: rustrock (100%)",
                        "Items: melee weapons, armor");
    }

    @Test
    void isSafeOnlyWhenEveryPointIsAboveTheHeat() {
        assertThat(explain("[MELTING_POINT:12000]").facts()).contains("Heat: fire-safe, not magma-safe");
        assertThat(explain("[MELTING_POINT:12001][IGNITE_POINT:11000]").facts())
                .contains("Heat: not fire-safe, not magma-safe");
        assertThat(explain("[MELTING_POINT:NONE][IF_EXISTS_SET_MELTING_POINT:10100]")
                        .facts())
                .contains("Heat: fire-safe, magma-safe");
    }

    @Test
    void aTotalConversionIsComparedWithItsOwnVanillaMetals() {
        Raws raws = Raws.mod()
                .with(
                        "INORGANIC",
                        """
                [INORGANIC:IRON][IS_METAL][ITEMS_WEAPON][SHEAR_YIELD:100]
                [INORGANIC:MITHRIL][IS_METAL][ITEMS_WEAPON][SHEAR_YIELD:300]
                [INORGANIC:ZAMAK][SHEAR_YIELD:200]
                """);
        assertThat(Explained.of(raws, "INORGANIC", "ZAMAK")
                        .parts(Bars.class)
                        .get(0)
                        .rows())
                .extracting(row -> row.name().text())
                .containsExactly("zamak", "iron");
    }

    @Test
    void saysNothingOfSafetyWithoutItsTemplate() {
        assertThat(explain("[USE_MATERIAL_TEMPLATE:UNKNOWN]").facts()).noneMatch(fact -> fact.startsWith("Heat"));
    }

    @Test
    void chartsItsStrengthBesideVanillasMetalsButNotOneThatDwarfsThem() {
        Explained zamak = explain("[SHEAR_YIELD:200000][SHEAR_FRACTURE:400000][MATERIAL_VALUE:3][MULTIPLY_VALUE:2]");
        assertThat(zamak.parts(Bars.class).get(0).rows())
                .extracting(
                        row -> row.name().text() + " " + row.amounts().get(1).value())
                .containsExactly("zamak 400.0", "iron 310.0");
        assertThat(zamak.facts())
                .contains("Off this scale: starmetal breaks at 5,000 MPa", "Value: 6 × an item's base value");
        assertThat(zamak.troubles()).containsExactly("No layer holds it, and no ore or reaction gives it.");
    }
}
