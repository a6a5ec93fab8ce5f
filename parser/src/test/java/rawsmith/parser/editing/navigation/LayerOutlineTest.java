package rawsmith.parser.editing.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;

class LayerOutlineTest {
    private static String drawn(List<Outline> parts, String indent) {
        return parts.stream()
                .map(part -> (indent + part.name() + " | " + part.detail()).stripTrailing() + "\n"
                        + drawn(part.children(), indent + "  "))
                .collect(Collectors.joining());
    }

    @Test
    void namesGroupsAndTellsLayersOfOneNameApart() {
        Analysis analysis = Raws.mod()
                .with(
                        "GRAPHICS",
                        """
                        [CREATURE_GRAPHICS:ELF][LAYER_SET:CHILD:DEFAULT]
                        hats
                        [LAYER_GROUP]
                        [LAYER:HAT:ART:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:ITEM_HELM_CAP][CONDITION_CASTE:MALE][CONDITION_DYE:RED]
                        [LAYER:HAT:ART:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:ITEM_HELM_CAP][CONDITION_CASTE:MALE]
                        [LAYER:HAT:ART:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:ITEM_HELM_CAP] not a title
                        [LAYER_GROUP]
                        [LAYER:HAIR_LONG:ART:0:0][CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR][TISSUE_MIN_LENGTH:100]
                        [LAYER:HAIR_LOST:ART:0:0][USE_PALETTE:HAIR:1]
                        [END_LAYER_GROUP]
                        [LAYER:AXE:ART:0:0][CONDITION_ITEM_WORN:WIELD:WEAPON:ANY]
                        """)
                .analysis();

        assertThat(drawn(
                        Outline.of(
                                analysis,
                                analysis.workspace()
                                        .mods()
                                        .get(0)
                                        .files()
                                        .get(0)
                                        .path()),
                        ""))
                .isEqualTo(
                        """
                        ELF |
                          CHILD DEFAULT | 6 layers
                            hats | 3 layers
                              HAT | dye RED, MALE
                              HAT | MALE
                              HAT | no further conditions
                            HAIR | 2 layers
                              HAIR_LONG | HEAD HAIR, min length 100
                              HAIR_LOST |
                            AXE | WEAPON (WIELD)
                        """);
    }
}
