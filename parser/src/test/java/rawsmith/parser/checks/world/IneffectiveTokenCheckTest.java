package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class IneffectiveTokenCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod().with("INORGANIC", "[INORGANIC:TUFF]" + tokens).problems(WorldChecks.INEFFECTIVE_TOKEN);
    }

    @Test
    void aPropertyAboveTheTemplateIsLost() {
        assertThat(problems("[MATERIAL_VALUE:5][USE_MATERIAL_TEMPLATE:T]"))
                .singleElement()
                .asString()
                .contains("such as MATERIAL_VALUE");
    }

    @Test
    void layersAndPatchesAreNotAffected() {
        assertThat(
                        problems(
                                "[SEDIMENTARY][USE_MATERIAL_TEMPLATE:T][IS_STONE][SELECT_INORGANIC:TUFF][USE_MATERIAL_TEMPLATE:U]"))
                .isEmpty();
    }
}
