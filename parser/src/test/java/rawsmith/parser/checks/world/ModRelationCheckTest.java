package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Workspace;

class ModRelationCheckTest {
    @ParameterizedTest
    @CsvSource({
        "REQUIRES_ID:late, ''",
        "REQUIRES_ID_BEFORE_ME:early, ''",
        "REQUIRES_ID_AFTER_ME:late, ''",
        "CONFLICTS_WITH_ID:absent, ''",
        "REQUIRES_ID_BEFORE_ME:late, error «late» \"late\" must load before",
        "REQUIRES_ID_AFTER_ME:early, error «early» \"early\" must load after",
        "CONFLICTS_WITH_ID:late, error «late» This mod conflicts",
        "REQUIRES_ID:absent, warning «absent» This mod requires",
        "REQUIRES_ID:moss, warning «moss» \"moss\" is this mod's own"
    })
    void holdsEachRelationAgainstTheOrder(String token, String expected) {
        Raws raws = Infos.add(Infos.add(Infos.mod("early", ""), "moss", "[" + token + "]"), "late", "");
        assertThat(raws.problems(WorldChecks.MOD_RELATION))
                .hasSize(expected.isEmpty() ? 0 : 1)
                .allMatch(problem -> problem.startsWith(expected));
    }

    @Test
    void theGamesModulesAreAssumedWhenOnlyItsIdsAreKnown() {
        Workspace loaded =
                Infos.mod("moss", "[REQUIRES_ID_BEFORE_ME:vanilla_items]").workspace();
        assertThat(Analysis.of(new Workspace(loaded.mods(), loaded.version(), true))
                        .problems())
                .isEmpty();
    }

    @Test
    void replacingAModuleOfTheGameIsNoError() {
        assertThat(Raws.mod()
                        .nextMod("game")
                        .nextMod("art")
                        .file("info.txt", "[ID:art][CONFLICTS_WITH_ID:vanilla_interface]")
                        .problems(WorldChecks.MOD_RELATION))
                .isEmpty();
    }
}
