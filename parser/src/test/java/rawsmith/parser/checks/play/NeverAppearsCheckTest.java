package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class NeverAppearsCheckTest {
    @Test
    void aDepthThatMissesEveryBiomeIsAWarning() {
        assertThat(withGame()
                        .with("PLANT", "[SELECT_PLANT:RYE][UNDERGROUND_DEPTH:2:3]")
                        .problems(PlayChecks.NEVER_APPEARS))
                .singleElement()
                .asString()
                .startsWith("warning «[UNDERGROUND_DEPTH:2:3]» RYE will never appear.");
    }

    @Test
    void whatNothingUsesIsAdviceUntilSomethingDoes() {
        Raws raws = withGame().with("INTERACTION", "[INTERACTION:MOSS_WASH][I_SOURCE:CREATURE_ACTION]");
        assertThat(raws.problems(PlayChecks.NEVER_APPEARS))
                .singleElement()
                .asString()
                .startsWith("info «MOSS_WASH»");
        assertThat(raws.with("CREATURE", "[CREATURE:X][DOES_NOT_EXIST][CAN_DO_INTERACTION:MOSS_WASH]")
                        .problems(PlayChecks.NEVER_APPEARS))
                .isEmpty();
    }

    @Test
    void aCreatureThatFoundsCivilizationsNeedsNoBiome() {
        Raws raws = withGame().with("CREATURE", "[CREATURE:MOSS_MAN][LARGE_ROAMING]");
        assertThat(raws.problems(PlayChecks.NEVER_APPEARS)).hasSize(1);
        assertThat(raws.with("ENTITY", "[ENTITY:E][CREATURE:MOSS_MAN]").problems(PlayChecks.NEVER_APPEARS))
                .isEmpty();
    }

    @Test
    void aPatchThatTakesAwayTheLastBiomeIsBlamed() {
        assertThat(new Raws()
                        .nextMod("game")
                        .with("CREATURE", "[CREATURE:WOLF][LARGE_ROAMING][BIOME:TUNDRA]")
                        .nextMod("trial")
                        .with(
                                "CREATURE",
                                "[SELECT_CREATURE:WOLF][CV_REMOVE_TAG:BIOME][APPLY_CURRENT_CREATURE_VARIATION]")
                        .problems(PlayChecks.NEVER_APPEARS))
                .singleElement()
                .asString()
                .startsWith("warning «WOLF» WOLF will never appear.");
    }

    @Test
    void aScriptMayBringItAbout() {
        assertThat(withGame()
                        .with("INORGANIC", "[INORGANIC:MOSSITE]")
                        .script("spawn('MOSSITE')")
                        .problems(PlayChecks.NEVER_APPEARS))
                .isEmpty();
    }
}
