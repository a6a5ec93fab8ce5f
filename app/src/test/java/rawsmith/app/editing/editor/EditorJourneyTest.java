package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

class EditorJourneyTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String HEAD = "creature_trial\n[OBJECT:CREATURE]\n[CREATURE:TRIAL]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void textIsColouredByMeaning() {
        window.write(FILE, HEAD + "a remark [PREFSTRING:soft fur][PETVALUE:30][BODY:HUMANOID]\n");
        window.open(FILE);

        window.await(() -> stylesAt("HUMANOID").contains("raw-reference"));
        assertThat(Stream.of("CREATURE:TRIAL", "a remark", "PREFSTRING", "soft fur", "30")
                        .map(text -> stylesAt(text).get(0)))
                .containsExactly("raw-opener", "raw-comment", "raw-token", "raw-text", "raw-number");
    }

    @Test
    void onlyLinesNearTheViewAreStyled() {
        window.write(FILE, HEAD + "[PREFSTRING:fur]\n".repeat(3000) + "[PETVALUE:77]\n");
        window.open(FILE);
        window.await(() -> stylesAt("PREFSTRING").contains("raw-token"));
        assertThat(stylesAt("77")).isEmpty();
        assertThat(window.get(() -> window.editor().area().firstVisibleParToAllParIndex()))
                .isZero();

        window.robot().push(KeyCode.SHORTCUT, KeyCode.END);

        window.await(() -> stylesAt("77").contains("raw-number"));
    }

    @Test
    void restingTheMouseOnAMistakeShowsItsMessage() {
        window.write(FILE, HEAD + "[FLEIR]\n");
        window.open(FILE);
        window.await(() -> stylesAt("FLEIR").contains("problem-error"));
        int at = window.text().indexOf("LEIR");
        Bounds letter = window.get(() ->
                window.editor().area().getCharacterBoundsOnScreen(at, at + 1).orElseThrow());

        window.robot().moveTo(letter.getCenterX(), letter.getCenterY());

        window.await(() -> window.stage().getScene().lookup(".hover-box .label") instanceof Label label
                && label.getText().contains("FLIER"));
    }

    @Test
    void goToLineTakesALineAndAColumn() {
        window.write(FILE, HEAD + "[PREFSTRING:fur]\n".repeat(500));
        window.open(FILE);

        window.robot().push(KeyCode.SHORTCUT, KeyCode.G);
        window.click(".dialog-pane .text-field");
        window.robot().write("400:3").type(KeyCode.ENTER);

        window.await(() -> ((Labeled) window.stage().getScene().lookup("#caret-position"))
                .getText()
                .equals("400:3"));
        window.await(() -> window.editor().area().allParToVisibleParIndex(399).isPresent());
    }

    @Test
    void controlBytesShowAsGlyphsAndSaveAsBytes() throws IOException {
        Path file = window.write(FILE, new byte[] {'a', 0x0f, 0x01, (byte) 0x82});
        window.open(FILE);
        assertThat(window.get(() -> window.editor().area().getText())).isEqualTo("a☼☺é");

        window.onFx(() -> window.editor().area().appendText("♥"));
        window.join(() -> window.workbench().documents().save(window.editor().document()));

        assertThat(Files.readAllBytes(file)).containsExactly('a', 0x0f, 0x01, 0x82, 0x03);
    }

    @Test
    void tabIndentsSelectedLinesAndShiftTabTakesItBack() {
        window.write(FILE, "one\n\ntwo\nthree");
        window.open(FILE);
        window.onFx(() -> window.editor().reveal(new Span(1, 9)));

        window.robot().type(KeyCode.TAB);
        window.await(() -> window.text().equals("\tone\n\n\ttwo\nthree"));
        window.robot().push(KeyCode.SHIFT, KeyCode.TAB);

        window.await(() -> window.text().equals("one\n\ntwo\nthree"));
    }

    @Test
    void aReloadKeepsTheCaretOnItsLine() {
        String middle = "[PREFSTRING:fur]\n".repeat(20);
        window.write(FILE, HEAD + middle + "[FLIER]\n" + middle);
        window.open(FILE);
        window.caretAt("[FL|IER");

        window.onFx(() -> window.editor()
                .document()
                .reload(TextFile.of("changed " + HEAD + middle + "[FLIER]\n" + middle + "end")));

        Caret caret = window.get(() -> window.workbench().editors().caret().getValue());
        assertThat(List.of(caret.line(), caret.column())).containsExactly(24, 4);
    }

    @Test
    void closingAFileReleasesItsDocumentAndEditor() {
        window.write(FILE, HEAD);
        window.write("objects/creature_other.txt", "creature_other\n[OBJECT:CREATURE]\n[FLEIR]\n");
        window.open(FILE);
        window.open("objects/creature_other.txt");
        window.robot().write("x");
        window.await(() -> window.text().startsWith("x"));
        WeakReference<Object> document = new WeakReference<>(window.editor().document());
        WeakReference<Object> area = new WeakReference<>(window.editor().area());

        window.dialogs().answer("Don't Save");
        window.run("file.close");

        window.awaitCollected(document, area);
    }

    private List<String> stylesAt(String text) {
        return window.get(() ->
                List.copyOf(window.editor().area().getStyleOfChar(window.text().indexOf(text))));
    }
}
