package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class ReactionCheckTest {
    private static final String JUG = "[REAGENT:jug:1:BUCKET:NONE:NONE:NONE]";
    private static final String WATER = "[PRODUCT:100:1:LIQUID_MISC:NONE:WATER:NONE]";

    private static List<String> problems(String tokens) {
        return Raws.mod()
                .with("REACTION", "[REACTION:R]" + tokens)
                .problems(WorldChecks.INEFFECTIVE_TOKEN, Codes.MISSING_TOKEN);
    }

    @Test
    void aReactionNeedsAPlaceUnlessItIsForAdventurers() {
        assertThat(problems("")).singleElement().asString().startsWith("info «R»");
        assertThat(problems("[ADVENTURE_MODE_ENABLED]")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {WATER + "[PRODUCT_TO_CONTAINER:jug]", "[IMPROVEMENT:100:jug:SPIKES:AMBER]"})
    void aContainerOrDecoratedReagentMustBePreserved(String use) {
        assertThat(problems("[BUILDING:STILL:NONE]" + JUG + use))
                .singleElement()
                .asString()
                .startsWith("warning «jug»");
        assertThat(problems("[BUILDING:STILL:NONE]" + JUG + "[PRESERVE_REAGENT]" + use))
                .isEmpty();
    }

    @Test
    void aNamedProductMayBeDecorated() {
        assertThat(problems("[BUILDING:STILL:NONE]" + JUG + WATER
                        + "[PRODUCT_TOKEN:jug][IMPROVEMENT:100:jug:SPIKES:AMBER]"))
                .isEmpty();
    }

    @Test
    void reagentsMayShareANameThatNothingUses() {
        String twice = "[REACTION:R]" + JUG + JUG;
        assertThat(Raws.mod().with("REACTION", twice).problems(Codes.DUPLICATE_LOCAL))
                .isEmpty();
        assertThat(Raws.mod().with("REACTION", twice + "[CONTAINS:jug]").problems(Codes.DUPLICATE_LOCAL))
                .hasSize(1);
    }

    @Test
    void aReactionHasNoLocalMaterials() {
        assertThat(Raws.mod()
                        .with("REACTION", "[REACTION:R][PRODUCT:100:1:BAR:NONE:LOCAL_CREATURE_MAT:SOAP]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .singleElement()
                .asString()
                .startsWith("warning «SOAP» A reaction has no local materials");
    }
}
