package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class NothingToPlayCheckTest {
    @Test
    void aLaterModMayBringSomethingToPlay() {
        Raws raws = withGame().with("ENTITY", "[CUT_ENTITY:MOUNTAIN]");
        assertThat(raws.problems(PlayChecks.NOTHING_TO_PLAY)).hasSize(1);
        assertThat(raws.nextMod("later")
                        .with("ENTITY", "[ENTITY:E][SITE_CONTROLLABLE]")
                        .problems(PlayChecks.NOTHING_TO_PLAY))
                .isEmpty();
    }
}
