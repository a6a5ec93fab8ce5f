package rawsmith.app.features.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

/** One slip in three places of two files, and one piece of advice. */
class CausesJourneyTest {
    private static final String CATS = "objects/creature_cats.txt";
    private static final String CATS_TEXT = "creature_cats\n[OBJECT:CREATURE]\n[SELECT_CREATURE:CAT]\n[FLEIR]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void openTheCats() {
        window.write(CATS, CATS_TEXT);
        window.write(
                "objects/creature_dogs.txt",
                "creature_dog\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n[FLEIR]\n[FLEIR]\n");
        window.open(CATS);
        window.find("3 places");
    }

    @Test
    void aCauseIsOneRowAndCountsOnceAndOpensToItsPlaces() {
        assertThat(window.get(this::rows)).hasSize(1);
        window.find("1 error, 0 warnings");
        window.await(() -> window.stage().getScene().lookup("#mod-tree").lookupAll(".tree-cell").stream()
                .anyMatch(cell -> "objects, 1 error, 0 warnings".equals(cell.getAccessibleText())));

        window.click("3 places");
        window.await(() -> rows().size() == 4);
        window.click("creature_dogs.txt:5");

        window.await(() -> window.text().startsWith("creature_dog")
                && window.editor().area().getCurrentParagraph() == 4);
    }

    @Test
    void aPlaceNamesItsModWhenAnotherHasAFileOfThatName() {
        window.write("../other/info.txt", "[ID:other]");
        window.write("../other/" + CATS, "creature_cats\n[OBJECT:CREATURE]\n[SELECT_CREATURE:CAT]\n[AMPHIBOUS]\n");
        window.stop();
        window.start(window.mod(), window.mod().resolveSibling("other"));

        window.click("3 places");

        window.find("other · creature_cats.txt:4");
        window.find("creature_dogs.txt:5");
    }

    @Test
    void theKeyboardOpensAndClosesARowAndStaysInTheList() {
        window.run("navigate.problems");
        window.await(() ->
                "problems".equals(window.stage().getScene().getFocusOwner().getId()));

        window.robot().type(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.RIGHT);
        window.await(() -> rows().size() == 4);
        window.robot().type(KeyCode.LEFT, KeyCode.LEFT);

        window.await(() -> rows().size() == 1);
    }

    @Test
    void adviceShowsWhenAskedForAndFilesHoldTheirCauses() {
        window.click("#show-info");
        window.await(() -> rows().size() == 2);

        window.click("#problem-grouping");
        window.click("By file");
        window.click("2 problems");

        window.await(() -> rows().stream().map(ProblemRow::depth).toList().equals(List.of(0, 0, 1, 1)));
        window.find("2 places");
    }

    @Test
    void aFixForAllPlacesIsOneUndoStep() {
        window.click("Fix…");
        window.click("Change to FLIER in all 3 places");
        window.find("0 errors, 0 warnings");

        window.run("edit.undo");

        window.find("3 places");
        assertThat(window.get(window::text)).isEqualTo(CATS_TEXT);
    }

    @Test
    void aRemarkSetsItsLineAside() {
        window.click("Fix…");
        window.click("Ignore unknown-token on this line");

        window.find("2 places");
        assertThat(window.get(window::text)).endsWith("[FLEIR] rawsmith-ignore unknown-token\n");
    }

    @Test
    void theSettingsCountOnceMadeAndAsTheyAreTyped() {
        window.click("Fix…");
        window.click("Accept FLEIR as this mod's own token (rawsmith.toml)");
        window.find("0 errors, 0 warnings");

        window.click("rawsmith.toml");
        window.await(() -> window.text().startsWith("version"));
        window.onFx(() -> window.editor().area().replaceText("tokens = FLEIR"));

        window.find("1 error, 1 warning");
    }

    private List<ProblemRow> rows() {
        return ((ListView<?>) window.stage().getScene().lookup("#problems"))
                .getItems().stream().map(ProblemRow.class::cast).toList();
    }
}
