package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.objects.graphics.ArtFixture;

class UnreachableLayerCheckTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            ''                                            | [CONDITION_GHOST]                          | warning
            [CONDITION_GHOST]                             | ''                                         |
            [END_LAYER_GROUP]                             | ''                                         |
            [LAYER_GROUP]                                 | ''                                         |
            [CONDITION_GHOST]                             | [CONDITION_CHILD][CONDITION_GHOST]         | info
            [CONDITION_CHILD][CONDITION_GHOST]            | [CONDITION_GHOST]                          |
            [CONDITION_CASTE:MALE][CONDITION_CASTE:FEMALE] | [CONDITION_CASTE:FEMALE]                  | info
            [CONDITION_CASTE:MALE]                        | [CONDITION_CASTE:MALE][CONDITION_CASTE:FEMALE] |
            [CONDITION_HAUL_COUNT_MIN:1]                  | [CONDITION_HAUL_COUNT_MIN:5]               | info
            [CONDITION_HAUL_COUNT_MIN:5]                  | [CONDITION_HAUL_COUNT_MIN:1]               |
            [CONDITION_RANDOM_PART_INDEX:A:1:2]           | [CONDITION_RANDOM_PART_INDEX:A:2:2]        |
            [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE]        | [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE][ITEM_QUALITY:5] | info
            [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE][ITEM_QUALITY:5] | [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE] |
            [CONDITION_OF_THE_FUTURE]                     | [CONDITION_GHOST]                          |
            [CONDITION_MATERIAL_FLAG:WOVEN_ITEM]          | [CONDITION_GHOST]                          |
            [CONDITION_GHOST]                             | [CONDITION_CHILD][CONDITION_NOT_CHILD]     | warning
            [CONDITION_GHOST]                             | [CONDITION_HAUL_COUNT_MIN:3][CONDITION_HAUL_COUNT_MAX:2] | warning
            [CONDITION_GHOST] | [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE][SHUT_OFF_IF_ITEM_PRESENT:WIELD:WEAPON:ANY] | warning
            """)
    void judgesTheSecondOfTwoLayers(String first, String second, String severity) {
        Raws raws = ArtFixture.layered("[LAYER_GROUP][LAYER:A:ART:0:0]" + first + "[LAYER:B:ART:0:0]" + second);
        assertThat(raws.problems(UnreachableLayerCheck.CODE))
                .map(problem -> problem.substring(0, problem.indexOf('»') + 1))
                .isEqualTo(severity == null ? List.of() : List.of(severity + " «B»"));
    }

    @Test
    void findsARepeatAmongThousandsOfLayers() {
        StringBuilder layers = new StringBuilder("[LAYER_GROUP]\n");
        for (int i = 0; i <= 5000; i++) {
            layers.append("[LAYER:L%d:ART:0:0][CONDITION_GHOST][CONDITION_SYN_CLASS:S%d]\n"
                    .formatted(i, i == 5000 ? 4000 : i));
        }
        assertThat(ArtFixture.layered(layers.toString()).problems(UnreachableLayerCheck.CODE))
                .singleElement()
                .asString()
                .contains("«L5000»", "L4000");
    }
}
