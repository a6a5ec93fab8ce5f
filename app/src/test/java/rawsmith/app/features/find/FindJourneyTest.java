package rawsmith.app.features.find;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

class FindJourneyTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String TEXT = "creature_trial\n[OBJECT:CREATURE]\nmoth, Moth and mother\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void openTheFile() {
        window.write(FILE, TEXT);
        window.open(FILE);
    }

    @Test
    void enterStepsThroughTheMatchesAndEscapeReturnsToTheText() {
        window.robot().push(KeyCode.SHORTCUT, KeyCode.F).write("moth");
        awaitSummary("1 of 3");
        window.await(() ->
                window.editor().area().getStyleOfChar(TEXT.indexOf("mother")).contains("find-match"));
        window.robot().type(KeyCode.ENTER);
        awaitSummary("2 of 3");
        window.robot().push(KeyCode.SHIFT, KeyCode.ENTER).push(KeyCode.SHIFT, KeyCode.ENTER);
        awaitSummary("3 of 3");

        window.robot().type(KeyCode.ESCAPE).write("fath");

        window.await(() -> window.text().equals(TEXT.replace("mother", "father")));
    }

    @Test
    void replaceAllIsOneUndoStep() {
        window.robot().push(KeyCode.CONTROL, KeyCode.H).write("moth");
        window.click("W");
        window.click("#replace-text");
        window.robot().write("bat");
        awaitSummary("1 of 2");

        window.click("Replace All");
        window.await(() -> window.text().endsWith("bat, bat and mother\n"));
        window.run("edit.undo");

        assertThat(window.text()).isEqualTo(TEXT);
    }

    @Test
    void replaceChangesOneMatchAndGoesOnToTheNext() {
        window.robot().push(KeyCode.CONTROL, KeyCode.H).write("moth");
        awaitSummary("1 of 3");
        window.click("#replace-text");

        window.robot().write("mothy").type(KeyCode.ENTER);

        window.await(() -> window.editor().area().getSelectedText().equals("Moth"));
        assertThat(window.text()).endsWith("mothy, Moth and mother\n");
    }

    @Test
    void aMalformedPatternIsExplained() {
        window.robot().push(KeyCode.SHORTCUT, KeyCode.F).write("[OBJ");
        awaitSummary("1 of 1");

        window.click(".*");

        awaitSummary("Unclosed character class");
    }

    private void awaitSummary(String text) {
        window.await(() -> window.stage().getScene().lookup("#find-summary") instanceof Label label
                && text.equals(label.getText()));
    }
}
