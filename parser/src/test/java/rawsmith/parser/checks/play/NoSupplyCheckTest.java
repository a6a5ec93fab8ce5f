package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import java.util.List;
import org.junit.jupiter.api.Test;

class NoSupplyCheckTest {
    private static List<String> supply(String reaction) {
        return withGame().with("REACTION", "[REACTION:R]" + reaction).problems(PlayChecks.NO_SUPPLY);
    }

    @Test
    void aReagentsMaterialMustHaveWhatItAsksFor() {
        assertThat(supply("[REAGENT:a:1:BOULDER:NONE:INORGANIC:SHALE][REACTION_CLASS:FLUX]"))
                .singleElement()
                .asString()
                .contains("SHALE, which lacks REACTION_CLASS:FLUX");
        assertThat(supply("[REAGENT:a:1:BOULDER:NONE:INORGANIC:CHALK][REACTION_CLASS:FLUX]"))
                .isEmpty();
        assertThat(supply("[REAGENT:a:1:TOOL:NONE:NONE:NONE][HAS_TOOL_USE:HIVE]"))
                .hasSize(1);
    }

    @Test
    void aProductMustBeOneThatItsReagentHas() {
        String reaction =
                "[REAGENT:a:1:BOULDER:NONE:INORGANIC:%s][PRODUCT:100:1:BAR:NONE:GET_MATERIAL_FROM_REAGENT:a:%s]";
        assertThat(supply(reaction.formatted("CHALK", "LIME"))).isEmpty();
        assertThat(supply(reaction.formatted("SHALE", "LIME")))
                .singleElement()
                .asString()
                .contains("is of SHALE");
        assertThat(supply(reaction.formatted("CHALK", "SLIME")))
                .singleElement()
                .asString()
                .contains("No material has");
    }

    @Test
    void ammunitionMustBeOfTheWeaponsClass() {
        String entity = "[SELECT_ENTITY:MOUNTAIN][WEAPON:BOW][AMMO:%s]";
        assertThat(withGame().with("ENTITY", entity.formatted("BOLTS")).problems(PlayChecks.NO_SUPPLY))
                .hasSize(1);
        assertThat(withGame().with("ENTITY", entity.formatted("ARROWS")).problems(PlayChecks.NO_SUPPLY))
                .isEmpty();
    }
}
