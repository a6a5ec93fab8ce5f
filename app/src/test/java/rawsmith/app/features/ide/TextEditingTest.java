package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class TextEditingTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String HEAD = "creature_trial\n\n[OBJECT:CREATURE]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()));

    private void open(String body) {
        window.write(FILE, HEAD + body.replace("|", ""));
        window.open(FILE);
        window.caretAt(body);
    }

    private void awaitText(String body) {
        window.await(() -> window.text().equals(HEAD + body));
    }

    private void press(KeyCode... keys) {
        window.robot().push(keys);
    }

    private List<String> texts(String selector) {
        return window.get(() -> window.stage().getScene().getRoot().lookupAll(selector).stream()
                .map(node -> ((Text) node).getText())
                .toList());
    }

    @Test
    void linesAreMovedDuplicatedJoinedAndDeletedByKeysEachInOneUndoStep() {
        open("[CREATURE:X]\n[P|ET]\n[EVIL]\n[GOOD]");

        press(KeyCode.ALT, KeyCode.DOWN);
        awaitText("[CREATURE:X]\n[EVIL]\n[PET]\n[GOOD]");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.J);
        awaitText("[CREATURE:X]\n[EVIL]\n[PET]\n[PET][GOOD]");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        awaitText("[CREATURE:X]\n[EVIL]\n[PET]");

        for (int step = 0; step < 4; step++) {
            window.run("edit.undo");
        }
        assertThat(window.text()).isEqualTo(HEAD + "[CREATURE:X]\n[PET]\n[EVIL]\n[GOOD]");
    }

    @Test
    void sortingAsksForASelection() {
        open("[CREATURE:X]\n|[PET]\n[EVIL]");
        window.run("lines.sort");
        assertThat(window.notices()).contains("Select the lines to sort first.");

        press(KeyCode.SHIFT, KeyCode.DOWN);
        press(KeyCode.SHIFT, KeyCode.END);
        window.run("lines.sort");

        awaitText("[CREATURE:X]\n[EVIL]\n[PET]");
    }

    @Test
    void typingGoesToEveryChosenOccurrenceUntilEscape() {
        open("[CREATURE:X]\n[NAME:c|at:cats:cat]\n[PREFSTRING:cat]");
        press(KeyCode.SHORTCUT, KeyCode.D);
        press(KeyCode.SHORTCUT, KeyCode.D);
        window.await(() -> texts(".also-selected").equals(List.of("cat", "cat")));

        window.robot().write("dogx");
        window.await(() -> window.editor().area().lookupAll(".caret").stream()
                        .filter(Node::isVisible)
                        .count()
                == 2);
        press(KeyCode.BACK_SPACE);
        press(KeyCode.LEFT);
        window.robot().write("n");
        press(KeyCode.ESCAPE);
        window.robot().write("e");

        awaitText("[CREATURE:X]\n[NAME:dong:cats:doneg]\n[PREFSTRING:cat]");
    }

    @Test
    void hundredsOfOccurrencesAreTypedInAtOnce() {
        open("[CREATURE:X]\n[PREFSTRING:c|at]" + "\n[PREFSTRING:cat]".repeat(400));

        window.run("edit.selectOccurrences");
        window.robot().write("ox");

        awaitText("[CREATURE:X]" + "\n[PREFSTRING:ox]".repeat(401));
    }

    @Test
    void onlyTheUsesThatMeanTheSameAreMarked() {
        open("[CREATURE:X][CASTE:BI|G][SELECT_CASTE:BIG][PREFSTRING:BIG]\n[CREATURE:Y][CASTE:BIG]");

        window.await(() -> texts(".same-id").equals(List.of("BIG", "BIG")));
        assertThat(window.countNodes(".use-mark")).isEqualTo(1);
        window.caretAt("[PREF|STRING");
        window.await(() -> window.countNodes(".same-id") + window.countNodes(".use-mark") == 0);
    }

    @Test
    void theMarksOfUsesMoveWithTypedText() {
        open("[CREATURE:X][CASTE:BI|G]\n[SELECT_CASTE:BIG]");
        window.await(() -> texts(".same-id").equals(List.of("BIG", "BIG")));

        window.onFx(() -> {
            window.editor().area().insertText(0, "a");
            window.editor().restyle();
        });

        assertThat(window.get(() -> {
                    var area = window.editor().area();
                    int start = area.getText().lastIndexOf("BIG");
                    return List.of(area.getStyleOfChar(start - 1), area.getStyleOfChar(start + 2)).stream()
                            .map(style -> style.contains("same-id"))
                            .toList();
                }))
                .containsExactly(false, true);
    }

    @Test
    void explainTakesTheTokenJustBeforeTheCaret() {
        open("[SELECT_CREATURE:DOG]\n[PETVALUE:30]|");

        window.run("code.explain");

        Node help = window.find("#token-help");
        assertThat(window.get(() -> help.lookup(".ide-title").toString())).contains("[PETVALUE:");
    }
}
