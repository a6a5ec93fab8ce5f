package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;

class BuildingLayoutCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod().with("BUILDING", "[BUILDING_WORKSHOP:LOOM]" + tokens).problems(WorldChecks.BUILDING_LAYOUT);
    }

    @Test
    void rowsThatFitAreQuiet() {
        assertThat(problems("[DIM:2:1][WORK_LOCATION:2:1][BLOCK:1:1:0][TILE:0:1:'a':7][COLOR:0:1:MAT:7:0:1]"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "[BLOCK:1:0], «[BLOCK:1:0]» This row describes 1 tile",
        "[TILE:0:1:1:2:3], «[TILE:0:1:1:2:3]» This row describes 3 tiles",
        "[COLOR:0:1:7:0:1], «[COLOR:0:1:7:0:1]» This row describes 1 tile",
        "[TILE:0:2:1:2], «2» There is no row 2",
        "[WORK_LOCATION:3:1], «3» There is no column 3",
        "[WORK_LOCATION:1:1][BLOCK:1:1:0], «[WORK_LOCATION:1:1]» The worker cannot stand"
    })
    void reportsWhatDoesNotFit(String tokens, String expected) {
        assertThat(problems("[DIM:2:1]" + tokens)).singleElement().asString().startsWith("warning " + expected);
    }

    @Test
    void theDefaultSizeIsThreeByThree() {
        assertThat(problems("[BLOCK:3:0:0:0]")).isEmpty();
        assertThat(problems("[BLOCK:3:0]")).singleElement().asString().endsWith("With no DIM, it is 3 by 3.");
    }

    @Test
    void aBrokenDimIsReportedOnlyOnce() {
        assertThat(problems("[DMI:1:1][BLOCK:1:0]")).isEmpty();
        assertThat(problems("[DIM:1][BLOCK:1:0]")).isEmpty();
    }
}
