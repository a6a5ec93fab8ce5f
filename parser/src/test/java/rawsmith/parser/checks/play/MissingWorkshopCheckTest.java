package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import java.util.List;
import org.junit.jupiter.api.Test;

class MissingWorkshopCheckTest {
    @Test
    void aFortressNeedsAWorkshopForEachOfItsReactions() {
        String entities = "[ENTITY:E][PERMITTED_BUILDING:BED][SELECT_ENTITY:MOUNTAIN][PERMITTED_REACTION:R]";
        assertThat(problems("[BUILDING:BED:NONE]", entities))
                .singleElement()
                .asString()
                .startsWith("warning «R» R is done at BED");
        assertThat(problems("[BUILDING:BED:NONE]", entities + "[PERMITTED_BUILDING:BED]"))
                .isEmpty();
        assertThat(problems("[BUILDING:BED:NONE][BUILDING:KILN:NONE]", entities))
                .isEmpty();
    }

    private static List<String> problems(String workshops, String entities) {
        return withGame()
                .with("BUILDING", "[BUILDING_WORKSHOP:BED]")
                .with("REACTION", "[REACTION:R]" + workshops)
                .with("ENTITY", entities)
                .problems(PlayChecks.MISSING_WORKSHOP);
    }
}
