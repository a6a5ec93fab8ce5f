package rawsmith.app.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.lsp.ScriptedEditor.about;
import static rawsmith.app.cli.lsp.ScriptedEditor.place;
import static rawsmith.app.cli.lsp.ScriptedEditor.range;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LspDiagnosticsTest extends ServedMod {
    private static final String ACCENTED = TOYS.replace("ball:balls", "bïlle:bïlles");

    @Test
    void unsavedTextBreaksAndMendsAClosedFile() {
        editor.start(mod);
        editor.open(toys, TOYS.replace("\n", "\r\n"));
        editor.replace(toys, range(2, 10, 2, 19), "OTHER");
        editor.awaitCodes(reactions, "unknown-reference", "unknown-reference");

        editor.tell("textDocument/didClose", about(toys));

        assertThat(editor.awaitCodes(reactions)).isEmpty();
    }

    @Test
    void changesOnDiskAreNoticedWithoutAWordFromTheEditor() throws IOException {
        editor.start(mod);
        editor.open(toys, TOYS);
        editor.awaitCodes(toys);

        Path added = write("objects/item_more.txt", "item_more\n[OBJECT:ITEM]\n[ITEM_TOY:TOP][NAME:a:b][HARD_MTA]\n");
        assertThat(place(editor.awaitCodes(added, "unknown-token").at("/0/range")))
                .isEqualTo("2:25-2:33");
        Files.delete(added);

        assertThat(editor.awaitCodes(added)).isEmpty();
    }

    @Test
    void aFileOutsideTheEditorsFolderBringsItsMod() throws IOException {
        editor.start(Files.createDirectory(home.resolve("elsewhere")));

        editor.open(toys, TOYS.replace("MOSS_BALL", "OTHER"));

        assertThat(editor.awaitCodes(reactions, "unknown-reference", "unknown-reference"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "windows-1252"})
    void aFileThatTheEditorMisreadGetsOneWarning(String editorsGuess) throws IOException {
        write("objects/item_moss.txt", ACCENTED);
        editor.start(mod);

        editor.open(toys, new String(Files.readAllBytes(toys), Charset.forName(editorsGuess)));
        JsonNode warning = editor.awaitCodes(toys, "opened-in-wrong-encoding").get(0);
        editor.replace(toys, range(4, 0, 4, 0), "[HARD_MTA]");
        editor.awaitCodes(toys, "opened-in-wrong-encoding", "unknown-token");

        assertThat(place(warning.get("range"))).isEqualTo("3:8-3:9");
        assertThat(editor.popUps()).singleElement().asString().contains("item_moss.txt", "Do not save", "CP437");
    }

    @Test
    void aFileThatTheEditorReadAsCp437GetsNone() throws IOException {
        write("objects/item_moss.txt", ACCENTED);
        editor.start(mod);

        editor.open(toys, ACCENTED + "[HARD_MTA] é");
        editor.awaitCodes(toys, "unknown-token");

        assertThat(editor.popUps()).isEmpty();
    }
}
