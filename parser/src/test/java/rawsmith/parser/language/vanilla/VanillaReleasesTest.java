package rawsmith.parser.language.vanilla;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Corpus;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Workspace;

class VanillaReleasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.47.05", "50.09", "52.03", "53.15"})
    void theGamesOwnRawsHaveNoErrors(String release) throws IOException {
        Workspace game = new WorkspaceLoader().load(List.of(Corpus.path("vanilla-" + release)), GameChoice.NONE, null);
        Analysis analysis = Analysis.of(game);
        assertThat(game.reportedFileCount()).isGreaterThan(70);
        assertThat(analysis.failures()).isEmpty();
        // The corpus has none of the game's images.
        assertThat(analysis.problems())
                .filteredOn(problem -> problem.severity() == Severity.ERROR
                        && !problem.code().id().equals("missing-image"))
                .extracting(problem -> problem.file().getFileName() + ":" + problem.line() + " " + problem.message())
                .isEmpty();
    }

    @Test
    void anIdThatWorldGenerationMakesIsNoProblem() {
        assertThat(Raws.mod()
                        .with("ENTITY", "[ENTITY:E][TRANSLATION:GEN_DIVINE][CREATURE:DEMON_3][CREATURE:DEMON]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .singleElement()
                .asString()
                .contains("«DEMON»");
    }
}
