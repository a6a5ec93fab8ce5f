package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class PlanCallCheckTest {

    @Test
    void aTemplateThatComesThroughAnArgumentIsLookedUpAtTheCall() {
        assertThat(Raws.mod()
                        .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:SLIME]")
                        .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][ADD_MATERIAL:ARG1:ARG2]")
                        .with("CREATURE", "[CREATURE:A][BODY_DETAIL_PLAN:P:X:SLIME][BODY_DETAIL_PLAN:P:Y:SLIEM]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .containsExactly("warning «SLIEM» There is no material template SLIEM. Did you mean SLIME?");
    }

    @Test
    void withoutTheGameVanillasTemplatesAreKnownByTheirIds() {
        assertThat(Raws.mod()
                        .withBundledIds()
                        .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][ADD_MATERIAL:ARG1:ARG2]")
                        .with("CREATURE", "[CREATURE:A][BODY_DETAIL_PLAN:P:X:BONE_TEMPLATE][BODY_DETAIL_PLAN:P:Y:Y]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .singleElement()
                .asString()
                .startsWith("warning «Y»");
    }
}
