package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.creature.CreatureChecks;
import rawsmith.parser.objects.graphics.ArtFixture;

class ConditionPartCheckTest {
    @Test
    void everyKindOfConditionMustPickAPart() {
        Raws raws = ArtFixture.layered(
                """
                [LAYER_GROUP][LG_CONDITION_BP:BY_TOKEN:TAIL]
                [LAYER:A:ART:0:0][CONDITION_BP:BY_TOKEN:HD][CONDITION_TISSUE_LAYER:BY_CATEGORY:ALL:HAIR]
                [CONDITION_ITEM_WORN:BY_CATEGORY:HAED:HELM:ANY][SHUT_OFF_IF_ITEM_PRESENT:WIELD:WEAPON:ANY]
                """);
        assertThat(raws.problems(CreatureChecks.NO_SUCH_PART))
                .satisfiesExactly(
                        group -> assertThat(group).startsWith("warning «TAIL» No caste of ELF"),
                        item -> assertThat(item).contains("«HAED»", "Did you mean HEAD?"));
    }

    @Test
    void isQuietWhenTheBodyIsNotLoaded() {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:ELF][BODY:ELSEWHERE]")
                .with(
                        "GRAPHICS",
                        "[CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT][LAYER:A:ART:0:0][CONDITION_BP:BY_TOKEN:HD]");
        assertThat(raws.problems(CreatureChecks.NO_SUCH_PART)).isEmpty();
    }
}
