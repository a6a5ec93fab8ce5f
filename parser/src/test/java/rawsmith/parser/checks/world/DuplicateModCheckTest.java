package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class DuplicateModCheckTest {
    @Test
    void theSecondModWithAnIdNamesTheFirst() {
        Raws raws = Infos.mod("moss", "").nextMod("copy").file("info.txt", Infos.text("moss"));
        assertThat(raws.problems(WorldChecks.DUPLICATE_MOD))
                .singleElement()
                .asString()
                .startsWith("error «moss»")
                .contains("moss also has");
    }

    @Test
    void differentIdsAreQuiet() {
        assertThat(Infos.add(Infos.mod("moss", ""), "Moss2", "").problems(WorldChecks.DUPLICATE_MOD))
                .isEmpty();
    }
}
