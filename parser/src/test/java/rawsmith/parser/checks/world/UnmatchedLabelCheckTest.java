package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class UnmatchedLabelCheckTest {
    private static List<String> problems(String condition) {
        return Raws.mod()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:ROCK][REACTION_CLASS:FLUX]")
                .with("CREATURE", "[CREATURE:EEL][MATERIAL:SKIN][ITEM_REACTION_PRODUCT:HIDE:BAR:NONE:ASH]")
                .with("REACTION", "[REACTION:R][REAGENT:a:1:NONE:NONE:NONE:NONE]" + condition)
                .problems(WorldChecks.UNMATCHED_LABEL);
    }

    @Test
    void aLabelThatAnyMaterialHasIsQuiet() {
        assertThat(problems("[REACTION_CLASS:FLUX][HAS_MATERIAL_REACTION_PRODUCT:HIDE]"))
                .isEmpty();
    }

    @Test
    void aMisspeltClassGetsASuggestion() {
        assertThat(problems("[REACTION_CLASS:FLXU]"))
                .singleElement()
                .asString()
                .startsWith("warning «FLXU»")
                .endsWith("Did you mean FLUX?");
    }

    @Test
    void aClassIsNotAProduct() {
        assertThat(problems("[HAS_ITEM_REACTION_PRODUCT:FLUX]")).hasSize(1);
    }
}
