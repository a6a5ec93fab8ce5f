package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class EditingAidsTest {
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

    @Test
    void completesATokenAndThenItsValue() {
        open("[CREATURE:X]|");
        press(KeyCode.ENTER);
        window.robot().write("[biom");
        window.find("BIOME");
        press(KeyCode.ENTER);
        window.find("#signature");
        window.robot().write("tundr");
        window.find("TUNDRA");
        press(KeyCode.TAB);
        window.robot().write("] cold");
        awaitText("[CREATURE:X]\n\t[BIOME:TUNDRA] cold");
    }

    @Test
    void escapeClosesTheListAndBackspaceTakesBothBrackets() {
        open("[CREATURE:X]|");
        window.robot().write("[");
        Node list = window.find("#completions");
        press(KeyCode.ESCAPE);
        window.await(() -> !list.getParent().isVisible());
        press(KeyCode.BACK_SPACE);
        awaitText("[CREATURE:X]");
    }

    @Test
    void explainsTheArgumentAtTheCaret() {
        open("[CREATURE:X][HOMEOTHERM:10|180]");
        window.run("code.explain");
        assertThat(window.find("100 °C, 212 °F")).isNotNull();
    }

    @Test
    void theNextProblemLeadsToItsFix() {
        open("|[SELECT_CREATURE:DOG]\n[FLEIR]");
        press(KeyCode.F8);
        window.await(() -> window.editor().area().getSelectedText().equals("FLEIR"));
        press(KeyCode.ALT, KeyCode.ENTER);
        window.find("Change to FLIER");
        press(KeyCode.ENTER);
        awaitText("[SELECT_CREATURE:DOG]\n[FLIER]");
    }

    @Test
    void aFixRenamesAFileThatTheGameWouldSkipButNeverOverAnother() {
        Path wrong = window.write("objects/dogs.txt", "dogs\n[OBJECT:CREATURE]");
        Path right = window.write("objects/creature_dogs.txt", "taken");
        window.open("objects/dogs.txt");
        renameByFix();
        window.await(() -> window.notices().toString().contains("already exists"));
        assertThat(right).hasContent("taken");
        assertThat(right.toFile().delete()).isTrue();
        window.await(() -> window.workbench().documents().find(wrong).isPresent());
        renameByFix();
        window.await(() -> window.workbench().documents().find(right).isPresent());
        assertThat(wrong).doesNotExist();
    }

    @Test
    void theFixesTakeThePlaceOfTheCompletions() {
        open("[CREATURE:X]\n[NOFEA|]");
        window.run("code.complete");
        Node completions = window.find("#completions");

        window.run("code.fix");

        window.find("#fixes");
        assertThat(window.get(() -> completions.getParent().isVisible())).isFalse();
    }

    private void renameByFix() {
        window.caretAt("[OBJ|ECT");
        window.run("code.fix");
        window.find("#fixes");
        press(KeyCode.ENTER);
    }

    @Test
    void togglesACommentAndReindents() {
        open("[CREATURE:X]\n[P|ET]");
        window.run("code.comment");
        awaitText("[CREATURE:X]\n{PET]");
        window.run("code.comment");
        awaitText("[CREATURE:X]\n[PET]");
        window.run("code.reindent");
        awaitText("[CREATURE:X]\n\t[PET]");
    }

    @Test
    void theSignatureAndTheListBothShowOnTheLastLineInSight() {
        open("[CREATURE:X]" + "\n".repeat(200) + "[BIOME|]");
        window.onFx(() -> window.editor().area().showParagraphAtBottom(203));
        window.robot().write(":");
        Node signature = window.find("#signature");
        Node list = window.find("#completions").getParent();
        assertThat(window.get(() -> list.getBoundsInParent().getMaxY()
                        - signature.getBoundsInParent().getMinY()))
                .isNotPositive();
    }

    @Test
    void theHoverOffersTheFixAsALink() {
        open("[SELECT_CREATURE:DOG]\n[FL|EIR]");
        window.run("code.explain");
        window.onFx(((Hyperlink) window.find("Change to FLIER"))::fire);
        awaitText("[SELECT_CREATURE:DOG]\n[FLIER]");
    }

    @Test
    void explainSaysWhenThereIsNothingToExplain() {
        open("a rem|ark\n[CREATURE:X]");
        window.run("code.explain");
        window.await(() -> window.notices().toString().contains("Put the caret in a token"));
    }

    @Test
    void aClosedFileIsNotKeptByTheHelpThatItWasGiven() {
        window.write("objects/creature_other.txt", "creature_other\n[OBJECT:CREATURE]\n");
        window.open("objects/creature_other.txt");
        open("[CREATURE:X]\n[BIOME|]");
        window.robot().write(":");
        window.find("#signature");
        window.find("#completions");
        WeakReference<Object> document = new WeakReference<>(window.editor().document());
        WeakReference<Object> area = new WeakReference<>(window.editor().area());
        window.dialogs().answer("Don't Save");
        window.run("file.close");
        window.awaitCollected(document, area);
    }

    @Test
    void enterRightAfterTheClosingBracketStartsALine() {
        open("[CREATURE:X]\n|");
        window.robot().write("[PET");
        window.find("PET_EXOTIC");
        window.onFx(() -> {
            Node area = window.editor().area();
            area.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "]", "", KeyCode.UNDEFINED, false, false, false, false));
            area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        awaitText("[CREATURE:X]\n[PET]\n");
    }

    @Test
    void theListTakesAClickButClosesWhenTheKeysGoElsewhere() {
        open("[CREATURE:X]\n[BIOM|]");
        window.run("code.complete");
        window.click("#completions", "BIOME");
        awaitText("[CREATURE:X]\n[BIOME:]");
        Node list = window.find("#completions").getParent();
        window.run("edit.searchMod");
        window.await(() -> !list.isVisible());
    }
}
