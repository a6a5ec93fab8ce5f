package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.FileEdit;

class NotPermittedCheckTest {
    private static final String CARVE = "[REACTION:CARVE][BUILDING:CRAFTSMAN:NONE]";

    private static Raws onTheGame() {
        return new Raws()
                .nextMod("game")
                .with("ENTITY", "[ENTITY:FOREST][ENTITY:MOUNTAIN][SITE_CONTROLLABLE]")
                .nextMod("moss");
    }

    private static Fix fix(Analysis analysis) {
        return analysis.problems().stream()
                .filter(problem -> problem.code().equals(WorldChecks.NOT_PERMITTED))
                .findFirst()
                .orElseThrow()
                .fixes()
                .get(0);
    }

    private static String entityAfterFix(Raws raws) {
        Analysis analysis = raws.analysis();
        List<FileEdit> edits = ((Fix.Edit) fix(analysis)).edits();
        Analysis after = analysis.update(analysis.workspace().withEdits(edits));
        assertThat(after.problems()).noneMatch(problem -> problem.code().equals(WorldChecks.NOT_PERMITTED));
        return after.workspace().file(edits.get(0).file()).text();
    }

    @Test
    void reportsReactionsAndBuildings() {
        assertThat(onTheGame()
                        .with("REACTION", CARVE)
                        .with("BUILDING", "[BUILDING_FURNACE:OVEN]")
                        .problems(WorldChecks.NOT_PERMITTED))
                .hasSize(2)
                .anyMatch(problem -> problem.matches("warning «OVEN».*PERMITTED_BUILDING.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ADVENTURE_MODE_ENABLED", "FORTRESS_MODE_ENABLED", "WORLDGEN_ENABLED"})
    void aReactionOpenToAllNeedsNoPermit(String token) {
        assertThat(onTheGame().with("REACTION", CARVE + "[" + token + "]").problems(WorldChecks.NOT_PERMITTED))
                .isEmpty();
    }

    @Test
    void aPermitInAnEntityThatIsCutDoesNotCount() {
        String permit = "[SELECT_ENTITY:FOREST][PERMITTED_REACTION:CARVE]";
        assertThat(onTheGame().with("REACTION", CARVE).with("ENTITY", permit).problems(WorldChecks.NOT_PERMITTED))
                .isEmpty();
        assertThat(onTheGame()
                        .with("REACTION", CARVE)
                        .with("ENTITY", permit + "[CUT_ENTITY:FOREST]")
                        .problems(WorldChecks.NOT_PERMITTED))
                .hasSize(1);
    }

    @Test
    void nothingIsSaidWhenNoEntityIsLoaded() {
        assertThat(Raws.mod().with("REACTION", CARVE).problems(WorldChecks.NOT_PERMITTED))
                .isEmpty();
    }

    @Test
    void theFixWritesAPatchOfThePlayableEntity() {
        CreatedFile file = ((Fix.Edit) fix(onTheGame().with("REACTION", CARVE).analysis()))
                .change()
                .newFiles()
                .get(0);
        assertThat(file.path()).endsWithRaw(Path.of("moss/objects/entity_moss_patches.txt"));
        assertThat(file.content().text())
                .isEqualTo(
                        "entity_moss_patches\n\n[OBJECT:ENTITY]\n\n[SELECT_ENTITY:MOUNTAIN]\n\t[PERMITTED_REACTION:CARVE]\n");
    }

    @Test
    void theFixJoinsAPatchThatTheModHas() {
        assertThat(entityAfterFix(onTheGame()
                        .with("REACTION", CARVE)
                        .with("ENTITY", "[SELECT_ENTITY:MOUNTAIN] dwarves\n\t[SCOUT]")))
                .endsWith("[SELECT_ENTITY:MOUNTAIN] dwarves\n\t[PERMITTED_REACTION:CARVE]\n\t[SCOUT]");
    }

    @Test
    void theFixPrefersTheModsOwnPlayableEntity() {
        assertThat(entityAfterFix(
                        onTheGame().with("REACTION", CARVE).with("ENTITY", "[ENTITY:BOG][SITE_CONTROLLABLE]")))
                .endsWith("[ENTITY:BOG][PERMITTED_REACTION:CARVE][SITE_CONTROLLABLE]");
    }
}
