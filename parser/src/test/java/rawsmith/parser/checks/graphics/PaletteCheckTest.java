package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.objects.graphics.ArtFixture;

class PaletteCheckTest {
    private static final String COAT = "[LS_PALETTE:COAT][LS_PALETTE_FILE:coats.png]";

    @Test
    void aLayerSetSeesItsOwnPalettesAndTheGlobalOnes() {
        Raws raws = ArtFixture.layered(
                        COAT
                                + """
                        [LAYER:A:ART:0:0][USE_PALETTE:COAT:2][USE_PALETTE:ALL:2][USE_PALETTE:COATS:1]
                        [LAYER_SET:CORPSE][LAYER:B:ART:0:0][USE_PALETTE:COAT:1]
                        """)
                .with("PALETTE", "[PALETTE:ALL][FILE:coats.png]");
        assertThat(raws.problems(Codes.UNKNOWN_REFERENCE))
                .filteredOn(problem -> problem.contains("PALETTE"))
                .satisfiesExactly(
                        typo -> assertThat(typo).contains("«COATS»", "Did you mean COAT?"),
                        otherSet -> assertThat(otherSet).contains("«COAT»"));
    }

    @Test
    void everyRowMustBeInTheImage() {
        Raws raws = ArtFixture.layered(
                        COAT + "[LS_PALETTE_DEFAULT:3][LAYER:A:ART:0:0][USE_PALETTE:COAT:4][USE_PALETTE:ALL:5]")
                .with(
                        "PALETTE",
                        "[PALETTE:ALL][FILE:coats.png][PALETTE_DEFAULT:6][PALETTE_COLOR:RED:2][PALETTE_COLOR:TAN:7]");
        assertThat(raws.problems(PaletteRowCheck.CODE))
                .allMatch(problem -> problem.contains("rows 0 to 2"))
                .map(problem -> problem.substring(0, 11))
                .containsExactlyInAnyOrder("warning «3»", "warning «4»", "warning «5»", "warning «6»", "warning «7»");
    }

    @Test
    void aPaletteNeedsAnImage() {
        assertThat(ArtFixture.layered("[LS_PALETTE:COAT]").problems(Codes.MISSING_TOKEN))
                .anyMatch(problem -> problem.contains("LS_PALETTE_FILE"));
    }

    @Test
    void aTemplatesMistakeIsReportedOnceAtTheUse() {
        Raws raws = ArtFixture.layered(
                COAT
                        + """
                [USE_LAYER_SET_TEMPLATE:T]
                [LAYER_SET_TEMPLATE:T][LAYER:A:ART:0:0][USE_PALETTE:COAT:9][LAYER:B:ART:0:0][USE_PALETTE:COAT:9]
                """);
        assertThat(raws.problems(PaletteRowCheck.CODE))
                .singleElement()
                .asString()
                .startsWith("warning «T»");
    }
}
