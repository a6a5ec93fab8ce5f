package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.objects.graphics.ArtFixture;

class GroupConditionCheckTest {
    @ParameterizedTest
    @CsvSource({"[LAYER_GROUP], 0", "'', 1", "[LAYER_GROUP][END_LAYER_GROUP], 1", "[LAYER_GROUP][LAYER_SET:CORPSE], 1"})
    void aGroupsConditionOutsideAGroupIsReportedOnce(String before, int count) {
        assertThat(ArtFixture.layered(before + "[LG_CONDITION_BP:BY_TOKEN:HD]").problems(Codes.MISPLACED_TOKEN))
                .hasSize(count);
    }
}
