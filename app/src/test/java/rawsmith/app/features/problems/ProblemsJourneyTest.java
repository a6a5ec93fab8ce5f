package rawsmith.app.features.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.input.ContextMenuEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.syntax.Span;

class ProblemsJourneyTest {
    private static final String CLEAN = "objects/creature_clean.txt";
    private static final String BROKEN = "objects/creature_broken.txt";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void openTheCleanFile() {
        window.write(CLEAN, "creature_clean\n[OBJECT:CREATURE]\n");
        window.write(
                BROKEN,
                "creature_broken\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n" + "\n".repeat(200) + "[FLEIR]"
                        + "\n".repeat(100));
        window.open(CLEAN);
        window.await(() -> rows().size() == 1);
    }

    @Test
    void thereIsNoCountWhileNothingHasBeenChecked() {
        window.await(() -> errorCount().equals("1"));
        window.stop();

        window.start(window.write("lone.png", new byte[0]));

        window.find("#show-error");
        assertThat(window.get(this::errorCount)).isEmpty();
    }

    private String errorCount() {
        return ((Labeled) window.stage().getScene().lookup("#show-error")).getText();
    }

    @Test
    void aClickGoesToThePlaceInAnotherFile() {
        window.click("creature_broken.txt:204");

        window.await(() -> window.editor().area().getSelectedText().equals("FLEIR"));
        window.await(() -> window.editor().area().allParToVisibleParIndex(203).orElse(0) > 3);
        assertThat(window.get(() -> window.stage().getScene().getFocusOwner()))
                .isSameAs(window.editor().area());
    }

    @Test
    void theTreeShowsWhereTheProblemsAre() {
        window.await(() -> badgedRows()
                .equals(Set.of(
                        "mod, 1 error, 0 warnings",
                        "objects, 1 error, 0 warnings",
                        "creature_broken.txt, 1 error, 0 warnings")));

        window.click("creature_broken.txt");

        window.await(() -> window.text().startsWith("creature_broken"));
    }

    @Test
    void aCodeStaysSwitchedOffForTheWorkspaceUntilItIsSwitchedOn() {
        Node row = window.find("creature_broken.txt:204");
        window.robot().rightClickOn(row);
        // The headless toolkit makes no menu request of a right click.
        window.onFx(() -> row.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 400, false, null)));
        window.click("Switch unknown-token Off for This Workspace");
        window.await(() -> rows().isEmpty() && badgedRows().isEmpty());

        window.stop();
        window.open(CLEAN);
        window.click("All codes (1 off)");
        assertThat(window.get(this::rows)).isEmpty();
        window.click("Switch unknown-token back on");

        window.await(() -> rows().size() == 1);
    }

    @Test
    void aHundredThousandRowsFromAFeatureCanBeFiltered() {
        Path file = window.mod().resolve(CLEAN);
        Problem logged = new Problem(
                file,
                Span.at(0),
                1,
                1,
                1,
                1,
                Severity.WARNING,
                new ProblemCode("logged", "From the log."),
                "logged",
                "Logged.",
                null,
                List.of(),
                false,
                false);
        window.onFx(() -> window.workbench().problems().set("errorlog.txt", Collections.nCopies(100_000, logged)));
        window.click("100,000 places");
        window.await(() -> rows().size() == 100_002);

        window.click("#show-error");
        window.await(() -> rows().size() == 100_001);
        window.click("#show-error");
        window.click("#problem-codes");
        window.click(".menu-item", "unknown-token");
        window.await(() -> rows().size() == 1);
        window.click("#problem-files");
        window.click("The open file");
        window.await(() -> rows().isEmpty());
        window.find("The filters hide every problem.");
    }

    private List<?> rows() {
        return ((ListView<?>) window.stage().getScene().lookup("#problems")).getItems();
    }

    private Set<String> badgedRows() {
        return window.stage().getScene().lookup("#mod-tree").lookupAll(".tree-cell").stream()
                .map(Node::getAccessibleText)
                .filter(text -> text != null && text.contains("error"))
                .collect(Collectors.toSet());
    }
}
