package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.objects.meaning.Meanings;

class LoadedMaterialsTest {
    @Test
    void aPlantsMaterialsFollowTheirSelectionsAndCopies() {
        Meanings meanings = Raws.mod()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:WOOD_TEMPLATE][WOOD][STATE_COLOR:ALL_SOLID:BROWN]")
                .with(
                        "PLANT",
                        """
[PLANT:OAK][USE_MATERIAL_TEMPLATE:WOOD:WOOD_TEMPLATE][USE_MATERIAL:BARK:WOOD]
[SELECT_MATERIAL:WOOD][STATE_COLOR:ALL_SOLID:RED]
""")
                .analysis()
                .meanings();

        assertThat(LoadedMaterials.read(meanings).values())
                .extracting(ItemMaterial::id, ItemMaterial::color)
                .containsExactly(tuple("OAK BARK", "BROWN"), tuple("OAK WOOD", "RED"), tuple("WOOD", "BROWN"));
    }
}
