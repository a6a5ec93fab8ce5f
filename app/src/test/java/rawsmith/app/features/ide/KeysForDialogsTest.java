package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.Event;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.app.features.safety.SafetyFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.Keys;
import rawsmith.app.window.WindowHarness;

/** Each test edits, runs a command and types in one turn of the JavaFX thread, so no analysis can come between. */
class KeysForDialogsTest {
    private static final String TEXT =
            "creature_a\n[OBJECT:CREATURE]\n[CREATURE:MOSS_ELF]\n[NOFAER]\n[CREATURE:NEWT]\n";
    private static final String EDITED = TEXT + "note";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()), new SafetyFeature());

    private Path file;

    @BeforeEach
    void open() {
        file = window.write("objects/creature_a.txt", TEXT);
        window.open("objects/creature_a.txt");
        window.caretAt("MOSS_|ELF");
    }

    private void whileChecking(String command, String typed) {
        window.onFx(() -> {
            int caret = window.editor().area().getCaretPosition();
            window.editor().area().appendText("note");
            window.editor().area().moveTo(caret);
            assertThat(window.workbench().analyses().fresh()).isEmpty();
            window.run(command);
            Keys.type(window.stage(), typed);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "navigate.object, #pick-text",
        "navigate.file, #pick-text",
        "view.palette, #pick-text",
        "code.rename, #rename-text",
        "file.newObject, #new-name",
        "file.newFile, #new-name",
        "file.newMod, #new-name",
        "edit.searchMod, #search-text"
    })
    void theFieldGetsEveryLetterAndTheFileNone(String command, String field) {
        whileChecking(command, "newt");
        window.awaitAnalysis();
        TextField input = (TextField) window.find(field);
        assertThat(window.<String>get(input::getText)).isEqualTo("newt");
        assertThat(window.text()).isEqualTo(EDITED);
    }

    @Test
    void enterTakesTheFirstMatchOnceThereIsOne() {
        whileChecking("navigate.object", "newt\n");
        window.await(() -> window.editor().area().getCurrentParagraph() == 4);
        assertThat(window.text()).isEqualTo(EDITED);
    }

    @Test
    void enterRenamesOnceTheIdIsKnown() {
        whileChecking("code.rename", "FERN\n");
        window.await(() -> window.text().equals(EDITED.replace("MOSS_ELF", "FERN")));
    }

    @Test
    void aRenameThatIsRefusedKeepsItsKeys() {
        window.caretAt("creature|_a");
        whileChecking("code.rename", "FERN\n");
        window.find("Put the caret on an ID, such as a creature's or a caste's, to rename it.");
        window.onFx(() -> Keys.type(window.stage(), "MORE"));
        assertThat(window.text()).isEqualTo(EDITED);
    }

    @Test
    void enterCreatesOnceTheModIsKnown() {
        whileChecking("file.newFile", "moths\n");
        window.await(() -> Files.exists(file.resolveSibling("creature_moths.txt")));
    }

    @Test
    void enterForAQuickFixBreaksNoLine() {
        window.caretAt("NOF|AER");
        whileChecking("code.fix", "\n");
        window.awaitAnalysis();
        assertThat(window.text()).isEqualTo(EDITED);
        window.onFx(() -> Keys.type(window.stage(), "\n"));
        window.await(() -> window.text().contains("[NOFEAR]"));
    }

    @Test
    void theHistoryOpensBeforeItIsRead() {
        assertThat(window.get(() -> {
                    window.run("file.history");
                    return List.copyOf(Window.getWindows());
                }))
                .hasSize(2);
    }

    @Test
    void theWindowIsBlockedUntilTheDialogCloses() {
        window.run("navigate.object");
        window.onFx(() -> {
            Event.fireEvent(window.stage(), new WindowEvent(window.stage(), WindowEvent.WINDOW_CLOSE_REQUEST));
            assertThat(window.stage().isShowing()).isTrue();
            Keys.press(window.stage(), KeyCode.ESCAPE, false);
            Keys.type(window.stage(), "x");
        });
        assertThat(window.text()).contains("MOSS_xELF");
    }
}
