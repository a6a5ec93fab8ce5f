package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditingJourneyTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String TEXT = "creature_trial\n\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n\t[FLIER]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aMistypedTokenIsMarkedThenMendedAndSaved() throws IOException {
        Path file = window.write(FILE, TEXT.replace("\n", "\r\n").getBytes(StandardCharsets.US_ASCII));
        window.open(FILE);
        window.caretAt("FLIER|]");

        window.robot().write("X");
        window.await(() -> stylesAt("FLIERX").contains("problem-error"));
        window.await(() -> counts().startsWith("1 error,"));
        assertThat(window.robot().lookup(".gutter-mark.severity-error").queryAll())
                .hasSize(1);

        window.robot().eraseText(1).type(KeyCode.END).write("[BENIGN]");
        window.await(() -> counts().startsWith("0 errors,") && stylesAt("FLIER").equals(List.of("raw-token")));
        assertThat(window.get(() -> window.stage().getTitle())).isEqualTo("creature_trial.txt * - mod - Rawsmith");

        window.robot().push(KeyCode.SHORTCUT, KeyCode.S);
        window.await(() -> !window.editor().document().modified().getValue());
        assertThat(Files.readString(file))
                .isEqualTo(TEXT.replace("[FLIER]", "[FLIER][BENIGN]").replace("\n", "\r\n"));
    }

    @Test
    void undoAndRedoAnswerToTheirKeys() {
        window.write(FILE, TEXT);
        window.open(FILE);

        window.robot().push(KeyCode.SHORTCUT, KeyCode.END).write("one two");
        window.robot().push(KeyCode.SHORTCUT, KeyCode.Z);
        window.await(() -> window.text().equals(TEXT + "one"));
        window.robot().push(KeyCode.SHORTCUT, KeyCode.Z);
        window.await(() -> !window.editor().document().modified().getValue());
        window.robot().push(KeyCode.SHORTCUT, KeyCode.Y).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        window.await(() -> window.editor().area().getText().equals(TEXT + "one two"));
    }

    private String counts() {
        return ((Labeled) window.stage().getScene().lookup("#problem-counts")).getText();
    }

    private List<String> stylesAt(String text) {
        return List.copyOf(
                window.editor().area().getStyleOfChar(Math.max(0, window.text().indexOf(text))));
    }
}
