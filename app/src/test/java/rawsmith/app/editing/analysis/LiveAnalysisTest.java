package rawsmith.app.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.Analyses;
import rawsmith.parser.mods.workspace.Workspace;

class LiveAnalysisTest {
    private static final String USER = "objects/creature_user.txt";
    private static final String MAKER = "objects/creature_maker.txt";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void writeTwoFiles() {
        window.write(MAKER, "creature_maker\n[OBJECT:CREATURE]\n[CREATURE:TRIAL_BEAST]\n[FLEIR]\n");
        window.write(USER, "creature_user\n[OBJECT:CREATURE]\n[SELECT_CREATURE:TRIAL_BEAST]\n");
    }

    @Test
    void anUnsavedEditInOneFileChangesTheProblemsOfAnother() {
        Path user = window.mod().resolve(USER);
        assertThat(window.open(MAKER).problems(user)).isEmpty();

        window.caretAt("TRIAL_BEAST|");
        window.robot().write("IE");
        window.await(() -> window.text().contains("BEASTIE"));

        assertThat(window.awaitAnalysis().problems(user))
                .anyMatch(problem -> problem.message().contains("TRIAL_BEAST"));
    }

    @Test
    void everyPublishedAnalysisFitsTheTextOfThatMoment() {
        window.open(MAKER);
        List<Boolean> fits = new CopyOnWriteArrayList<>();
        Path file = window.mod().resolve(MAKER);
        Analyses analyses = window.workbench().analyses();
        window.onFx(() -> analyses.latest()
                .subscribe((before, now) ->
                        fits.add(now.workspace().file(file).text().equals(window.text()))));

        for (int i = 0; i < 30; i++) {
            // The second change overtakes the round that the first has started.
            window.onFx(() -> {
                window.editor().area().appendText("a");
                analyses.whenFresh(analysis ->
                        fits.add(analysis.workspace().file(file).text().equals(window.text())));
                window.editor().area().appendText("b");
                assertThat(analyses.fresh()).isEmpty();
            });
        }
        window.awaitAnalysis();

        assertThat(fits).hasSizeGreaterThan(30).containsOnly(true);
    }

    @Test
    void aFileThatAppearsOnDiskIsAnalysedBesideUnsavedText() {
        window.open(MAKER);
        window.onFx(() -> window.editor().area().appendText("unsaved"));
        Path added = window.write("objects/creature_added.txt", "creature_added\n[OBJECT:CREATURE]\n");

        window.onFx(() -> window.workbench().project().filesChanged());

        Workspace workspace = window.awaitAnalysis().workspace();
        assertThat(workspace.file(added)).isNotNull();
        assertThat(workspace.file(window.mod().resolve(MAKER)).text()).endsWith("unsaved");
    }
}
