package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;

class PlantOverviewTest {
    @Test
    void hasACalendarAndSaysWhatItYields() {
        Raws raws = Explained.onTheGame()
                .with(
                        "PLANT",
                        """
                [PLANT:HOP][NAME:hop][BIOME:ANY_GRASSLAND][WET][SUMMER][GROWDUR:504]
                [USE_MATERIAL_TEMPLATE:DRINK:BREW][DRINK:LOCAL_PLANT_MAT:DRINK]
                [USE_MATERIAL_TEMPLATE:CONE:FLESH][EDIBLE_RAW][MATERIAL_REACTION_PRODUCT:DRINK_MAT:LOCAL_PLANT_MAT:DRINK]
                [GROWTH:CONES][GROWTH_NAME:hop cone:STP][GROWTH_ITEM:PLANT_GROWTH:NONE:LOCAL_PLANT_MAT:CONE]
                [GROWTH_TIMING:201600:302400]
                """);
        Explained hop = Explained.of(raws, "PLANT", "HOP");
        assertThat(hop.facts())
                .contains(
                        "Biomes: any grassland",
                        "Ground: beside water",
                        "Ripens in: 42 days",
                        "Cones: hop cone, edible raw, gives hop brew");
        assertThat(hop.parts(Timeline.class).get(0).stretches())
                .extracting(stretch -> stretch.name().text() + " " + stretch.start() + " " + stretch.end())
                .containsExactly("grows 84.0 168.0", "hop cone 168.0 252.0");
    }
}
