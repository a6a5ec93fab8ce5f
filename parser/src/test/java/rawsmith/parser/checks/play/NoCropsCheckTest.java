package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import org.junit.jupiter.api.Test;

class NoCropsCheckTest {
    @Test
    void farmersNeedACropWhereTheyStart() {
        String entity = "[ENTITY:E][START_BIOME:%s][OUTDOOR_FARMING]";
        assertThat(withGame().with("ENTITY", entity.formatted("GLACIER")).problems(PlayChecks.NO_CROPS))
                .hasSize(1);
        assertThat(withGame().with("ENTITY", entity.formatted("ANY_LAND")).problems(PlayChecks.NO_CROPS))
                .isEmpty();
    }
}
