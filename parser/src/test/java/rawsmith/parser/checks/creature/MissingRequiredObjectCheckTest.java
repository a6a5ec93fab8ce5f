package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class MissingRequiredObjectCheckTest {
    private static final String GAITS_BUT_FLYING =
            """
            c_variation_default
            [OBJECT:CREATURE_VARIATION]
            [CREATURE_VARIATION:STANDARD_BIPED_GAITS][CREATURE_VARIATION:STANDARD_QUADRUPED_GAITS]
            [CREATURE_VARIATION:STANDARD_WALKING_GAITS][CREATURE_VARIATION:STANDARD_CLIMBING_GAITS]
            [CREATURE_VARIATION:STANDARD_SWIMMING_GAITS][CREATURE_VARIATION:STANDARD_CRAWLING_GAITS]
            [CREATURE_VARIATION:STANDARD_WALK_CRAWL_GAITS]
            """;

    private static Raws mod(String id) {
        return new Raws().nextMod(id).file("objects/c_variation_default.txt", GAITS_BUT_FLYING);
    }

    private static List<String> problems(Raws raws) {
        return raws.problems(CreatureChecks.MISSING_REQUIRED_OBJECT);
    }

    @Test
    void namesWhatAnEditedVanillaFileHasLost() {
        assertThat(problems(mod("vanilla_creatures")))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «c_variation_default» The game cannot generate its beasts without STANDARD_FLYING_GAITS,");
    }

    @Test
    void acceptsAnObjectMovedToAnotherFile() {
        assertThat(problems(mod("vanilla_creatures")
                        .with("CREATURE_VARIATION", "[CREATURE_VARIATION:STANDARD_FLYING_GAITS]")))
                .isEmpty();
    }

    @Test
    void aModuleCannotOverwriteAVanillaFileByUsingItsName() {
        assertThat(problems(mod("trial"))).isEmpty();
    }
}
