package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class OutfitterTest {
    private static final String LAYERS =
            """
   [LAYER:TUNIC:ART:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:BODY:ARMOR:TUNIC]
   [LAYER:TOGA:ART:1:0][CONDITION_ITEM_WORN:BY_CATEGORY:BODY:ARMOR:TOGA]
   [LAYER:LEFT_SHOE:ART:2:0][CONDITION_ITEM_WORN:BY_TOKEN:LF:SHOES:CLOG]
   [LAYER:RIGHT_SHOE:ART:3:0][CONDITION_ITEM_WORN:BY_TOKEN:RF:SHOES:CLOG]
   [LAYER:BOW:ART:4:0][CONDITION_ITEM_WORN:BY_TOKEN:RH:WEAPON:BOW]
   [LAYER:AXE:ART:5:0][CONDITION_ITEM_WORN:BY_TOKEN:RH:WEAPON:AXE]
   """;

    @Test
    void aCrowdWearsAndWieldsOnlyWhatItsCivilizationDoes() {
        Raws raws = ArtFixture.layered(LAYERS)
                .with("ENTITY", "[ENTITY:WOODS][CREATURE:ELF][ARMOR:TUNIC:COMMON][SHOES:CLOG:COMMON][WEAPON:BOW]");

        assertThat(looksOfACrowd(raws))
                .containsExactlyInAnyOrder(
                        List.of("TUNIC", "LEFT_SHOE", "RIGHT_SHOE"),
                        List.of("TUNIC", "LEFT_SHOE", "RIGHT_SHOE", "BOW"));
    }

    @Test
    void withNoCivilizationItWearsWhateverTheSetDraws() {
        assertThat(looksOfACrowd(ArtFixture.layered(LAYERS)).stream().flatMap(List::stream))
                .contains("TUNIC", "TOGA", "BOW", "AXE");
    }

    private static Set<List<String>> looksOfACrowd(Raws raws) {
        PreparedSprite elf = ArtFixture.usualElf(raws);
        Random random = new Random(1);
        return Stream.generate(() -> ArtFixture.drawn(elf, elf.random(random)))
                .limit(100)
                .collect(Collectors.toSet());
    }
}
