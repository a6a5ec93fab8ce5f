package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;

class SideBySideTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    private Path write(String name) {
        return window.write("objects/" + name + ".txt", name + "\n[OBJECT:CREATURE]\n");
    }

    private Document open(Path file) {
        return window.join(() -> window.workbench().documents().open(file)).orElseThrow();
    }

    /** Leaves creature_a on the left, and creature_b on the right and active. */
    private void split() {
        write("creature_a");
        Path second = write("creature_b");
        window.open("objects/creature_a.txt");
        open(second);
        window.run("view.side.move");
        assertThat(shown()).containsExactly("creature_a.txt", "creature_b.txt");
    }

    private List<Node> areas() {
        window.find(".code-area");
        return window.get(() -> window.stage().getScene().getRoot().lookupAll(".code-area").stream()
                .sorted(Comparator.comparingDouble(
                        area -> area.localToScene(0, 0).getX()))
                .toList());
    }

    private List<String> shown() {
        return areas().stream()
                .map(area -> area.getAccessibleText().replace("Text of ", ""))
                .toList();
    }

    @Test
    void keysGoToTheSideThatWasChosenLast() {
        split();
        window.robot().write("1");
        window.robot().push(KeyCode.F6).write("2");
        assertThat(window.text()).startsWith("2creature_a");

        window.robot().clickOn(areas().get(1)).write("3");

        assertThat(window.text()).isEqualTo("1creature_b\n[OBJECT:CREATURE]\n3");
    }

    @Test
    void aClickOnTheOtherSidesTabMakesItActive() {
        split();

        window.click(".editor-tabs", "creature_a.txt");

        window.await(() ->
                window.text().startsWith("creature_a") && window.editor().area().isFocused());
    }

    @Test
    void aSideFallsBackOnItsOwnTabsAndClosesWithTheLast() {
        split();
        Document third = open(write("creature_c"));
        assertThat(shown()).containsExactly("creature_a.txt", "creature_c.txt");

        window.join(() -> window.workbench().documents().close(third));
        assertThat(shown()).containsExactly("creature_a.txt", "creature_b.txt");
        window.robot().push(KeyCode.SHORTCUT, KeyCode.W);
        window.await(() -> window.text().startsWith("creature_a"));
        assertThat(shown()).containsExactly("creature_a.txt");
        window.robot().write("1");

        assertThat(window.text()).startsWith("1creature_a");
    }

    @Test
    void goingBackToOneEditorKeepsEveryTabAndUnsavedText() {
        split();
        window.robot().write("1");

        window.run("view.side.join");

        assertThat(shown()).containsExactly("creature_b.txt");
        assertThat(window.text()).startsWith("1creature_b");
        window.run("navigate.nextTab");
        assertThat(shown()).containsExactly("creature_a.txt");
    }

    @Test
    void aSingleFileIsNotSplit() {
        write("creature_a");
        window.open("objects/creature_a.txt");

        window.run("view.side.move");

        assertThat(window.notices()).contains("Open a second file to see two side by side.");
        assertThat(shown()).containsExactly("creature_a.txt");
    }
}
