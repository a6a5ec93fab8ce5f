package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class TemplateMaterialCheckTest {
    private static List<String> problems(String tokens) {
        return beast(SOUND + tokens).problems(Codes.UNKNOWN_REFERENCE);
    }

    @Test
    void warnsOfATissueWhoseMaterialIsMissing() {
        assertThat(problems("[USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «HAIR_TEMPLATE» The TISSUE_MATERIAL of HAIR_TEMPLATE names the material HAIR, which BEAST lacks");
    }

    @Test
    void acceptsAMaterialDefinedLater() {
        assertThat(problems("[USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE][USE_MATERIAL_TEMPLATE:HAIR:PLAIN]"))
                .isEmpty();
    }

    @Test
    void acceptsATissueGivenAnotherMaterial() {
        assertThat(problems("[USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE][TISSUE_MATERIAL:MUD]"))
                .isEmpty();
    }

    @Test
    void acceptsATissueThatIsRemoved() {
        assertThat(problems("[USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE][REMOVE_TISSUE:HAIR]"))
                .isEmpty();
    }

    @Test
    void blamesThePlanWhoseTissueLostItsMaterial() {
        assertThat(problems("[REMOVE_MATERIAL:SKIN]"))
                .singleElement()
                .asString()
                .startsWith("warning «[BODY_DETAIL_PLAN:FLESH]» This brings in [ADD_TISSUE:SKIN:");
    }

    @Test
    void warnsOfAMaterialWhoseProductIsMissing() {
        assertThat(problems("[USE_MATERIAL_TEMPLATE:PELT:HIDE]"))
                .singleElement()
                .asString()
                .startsWith("warning «HIDE» The MATERIAL_REACTION_PRODUCT of HIDE names the material LEATHER");
    }
}
