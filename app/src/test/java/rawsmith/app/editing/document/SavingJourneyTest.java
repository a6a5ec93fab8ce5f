package rawsmith.app.editing.document;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;

class SavingJourneyTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String TEXT = "creature_trial\n[OBJECT:CREATURE]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    private Path file;

    @BeforeEach
    void typeAtTheEnd() {
        file = window.write(FILE, TEXT);
        window.open(FILE);
        window.robot().push(KeyCode.SHORTCUT, KeyCode.END).write("more");
        window.await(() -> window.text().equals(TEXT + "more"));
    }

    @Test
    void aFailedSaveKeepsTheTextAndOffersSaveAs() throws IOException {
        assertThat(file.toFile().setWritable(false, false)).isTrue();
        window.robot().push(KeyCode.SHORTCUT, KeyCode.S);
        window.await(() -> !window.notices().isEmpty());
        assertThat(window.notices().get(0)).contains("creature_trial.txt", "read-only");
        assertThat(window.get(() -> window.editor().document().modified().getValue()))
                .isTrue();

        Path copy = file.resolveSibling("creature_copy.txt");
        window.dialogs().pick(copy);
        window.click("Save As…");

        window.await(() -> window.editor().document().path().equals(copy));
        assertThat(Files.readString(copy)).isEqualTo(TEXT + "more");
        assertThat(Files.readString(file)).isEqualTo(TEXT);
        assertThat(window.awaitAnalysis().workspace().file(copy)).isNotNull();
        assertThat(openCount()).isEqualTo(1);
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNeverWritten() throws IOException {
        window.onFx(() -> window.editor().area().appendText("€"));

        assertThat(window.join(() ->
                        window.workbench().documents().save(window.editor().document())))
                .isFalse();

        assertThat(window.notices()).singleElement().asString().contains("U+20AC");
        assertThat(Files.readString(file)).isEqualTo(TEXT);
    }

    @Test
    void closingAsksBeforeTextIsDropped() throws IOException {
        window.dialogs().cancel();
        window.run("file.close");
        assertThat(openCount()).isEqualTo(1);

        window.dialogs().answer("Don't Save");
        window.run("file.close");

        assertThat(openCount()).isZero();
        assertThat(window.dialogs().questions())
                .hasSize(2)
                .allMatch(question -> question.contains("creature_trial.txt"));
        assertThat(Files.readString(file)).isEqualTo(TEXT);
        assertThat(window.awaitAnalysis().workspace().file(file).text()).isEqualTo(TEXT);
    }

    @Test
    void exitSavesWhenTheRealPromptIsAnsweredSo() throws IOException {
        window.robot().push(KeyCode.SHORTCUT, KeyCode.Q);
        window.click("Save");

        window.await(() -> !window.stage().isShowing());
        assertThat(Files.readString(file)).isEqualTo(TEXT + "more");
    }

    @Test
    void aHookCanCallASaveOff() throws IOException {
        window.onFx(() -> window.workbench().documents().addSaveHook(new SaveHook() {
            @Override
            public CompletableFuture<Boolean> allowSave(Document document) {
                return completedFuture(false);
            }
        }));
        window.dialogs().answer("Save");

        assertThat(window.join(() ->
                        window.workbench().documents().close(window.editor().document())))
                .isFalse();

        assertThat(window.text()).isEqualTo(TEXT + "more");
        assertThat(Files.readString(file)).isEqualTo(TEXT);
    }

    private int openCount() {
        return window.get(() -> window.workbench().documents().all().size());
    }
}
