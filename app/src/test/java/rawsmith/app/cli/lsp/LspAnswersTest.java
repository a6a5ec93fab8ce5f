package rawsmith.app.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.lsp.ScriptedEditor.about;
import static rawsmith.app.cli.lsp.ScriptedEditor.at;
import static rawsmith.app.cli.lsp.ScriptedEditor.place;
import static rawsmith.app.cli.lsp.ScriptedEditor.position;
import static rawsmith.app.cli.lsp.ScriptedEditor.range;
import static rawsmith.app.cli.lsp.ScriptedEditor.uri;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LspAnswersTest extends ServedMod {
    private JsonNode capabilities;

    @BeforeEach
    void openTheToys() {
        capabilities = editor.start(mod);
        editor.open(toys, TOYS);
    }

    private static List<String> places(JsonNode found) {
        return found.findValues("range").stream().map(ScriptedEditor::place).toList();
    }

    @Test
    void completionSeesWhatHasJustBeenTyped() {
        editor.replace(toys, range(4, 0, 4, 0), "\t[HARD");

        JsonNode first = editor.ask("textDocument/completion", at(toys, 4, 6)).at("/items/0");

        assertThat(first.get("label").asText()).isEqualTo("HARD_MAT");
        assertThat(first.at("/textEdit/newText").asText()).isEqualTo("HARD_MAT]");
        assertThat(place(first.at("/textEdit/range"))).isEqualTo("4:2-4:6");
    }

    @Test
    void hoverAndSignatureDescribeTheToken() {
        JsonNode hover = editor.ask("textDocument/hover", at(toys, 3, 3));
        JsonNode help = editor.ask("textDocument/signatureHelp", at(toys, 3, 14));

        assertThat(hover.at("/contents/value").asText()).startsWith("[NAME:");
        assertThat(help.at("/signatures/0/parameters")).hasSize(2);
        assertThat(help.get("activeParameter").asInt()).isEqualTo(1);
    }

    @Test
    void anIdLeadsToItsDefinitionAndItsUses() {
        JsonNode definition = editor.ask("textDocument/definition", at(reactions, 5, 22));
        JsonNode uses = editor.ask(
                "textDocument/references",
                about(toys, "position", position(2, 12), "context", Map.of("includeDeclaration", false)));

        assertThat(definition.findValuesAsText("uri")).containsExactly(uri(toys));
        assertThat(places(definition)).containsExactly("2:10-2:19");
        assertThat(uses.findValuesAsText("uri")).containsOnly(uri(reactions));
        assertThat(places(uses)).containsExactly("5:20-5:29", "6:19-6:28");
        assertThat(places(editor.ask("textDocument/documentHighlight", at(reactions, 5, 22))))
                .isEqualTo(places(uses));
    }

    @Test
    void aRenameEditsClosedFilesTooAndWritesNothing() {
        JsonNode changes = editor.ask(
                        "textDocument/rename", about(toys, "position", position(2, 12), "newName", "MOSS_ORB"))
                .get("changes");

        assertThat(places(changes.get(uri(toys)))).containsExactly("2:10-2:19");
        assertThat(changes.get(uri(reactions)).findValuesAsText("newText")).containsExactly("MOSS_ORB", "MOSS_ORB");
        assertThat(reactions).hasContent(REACTIONS);
    }

    @Test
    void aRenameThatCannotBeDoneSaysWhy() {
        JsonNode answer = editor.answerTo("textDocument/prepareRename", at(toys, 0, 2));

        assertThat(answer.at("/error/message").asText()).isEqualTo("Put the caret on an ID to rename it.");
    }

    @Test
    void aFixComesWithItsEditInUtf16Columns() {
        editor.replace(toys, range(4, 0, 4, 0), "🐕 [HARD_MTA]");

        JsonNode fixes = editor.ask(
                "textDocument/codeAction",
                about(toys, "range", range(4, 5, 4, 5), "context", Map.of("diagnostics", List.of())));

        JsonNode edit = fixes.at("/0/edit/changes").get(uri(toys));
        assertThat(edit.findValuesAsText("newText")).containsExactly("HARD_MAT");
        assertThat(places(edit)).containsExactly("4:4-4:12");
        assertThat(fixes.findValuesAsText("title")).contains("Ignore unknown-token on this line");
    }

    @Test
    void objectsAreSymbolsAndFold() {
        assertThat(editor.ask("textDocument/documentSymbol", about(toys)).findValuesAsText("name"))
                .containsExactly("MOSS_BALL");
        assertThat(editor.ask("workspace/symbol", Map.of("query", "make_b")).findValuesAsText("name"))
                .containsExactly("MAKE_BALLS");
        assertThat(editor.ask("textDocument/foldingRange", about(reactions)))
                .hasToString("[{\"startLine\":2,\"endLine\":6}]");
    }

    @Test
    void coloursGoByMeaning() {
        JsonNode legend = capabilities.at("/semanticTokensProvider/legend/tokenTypes");
        JsonNode data =
                editor.ask("textDocument/semanticTokens/full", about(toys)).get("data");

        List<String> coloured = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size(); i += 5) {
            line += data.get(i).asInt();
            column = (data.get(i).asInt() == 0 ? column : 0) + data.get(i + 1).asInt();
            String word = TOYS.split("\n", -1)[line].substring(
                    column, column + data.get(i + 2).asInt());
            coloured.add(word + " " + legend.get(data.get(i + 3).asInt()).asText());
        }
        assertThat(coloured)
                .containsSubsequence(
                        "item_moss namespace", "ITEM_TOY keyword", "MOSS_BALL type", "NAME property", "balls string");
    }

    @Test
    void hintsTranslateNumbersWithinTheRangeAsked() {
        Path stone = mod.resolve("objects/inorganic_moss.txt");
        editor.open(
                stone,
                "inorganic_moss\n[OBJECT:INORGANIC]\n[INORGANIC:MOSS]\n[MELTING_POINT:12768]\n[BOILING_POINT:15150]\n");

        JsonNode hints = editor.ask("textDocument/inlayHint", about(stone, "range", range(0, 0, 3, 21)));

        assertThat(hints).hasSize(1);
        assertThat(hints.at("/0/label").asText()).contains("1,538 °C");
        assertThat(hints.at("/0/position")).hasToString("{\"line\":3,\"character\":21}");
    }

    @Test
    void formattingOnlyIndents() {
        editor.replace(toys, range(4, 0, 4, 0), "[HARD_MAT]\n");

        JsonNode edits = editor.ask(
                "textDocument/formatting", about(toys, "options", Map.of("tabSize", 4, "insertSpaces", false)));

        assertThat(edits.findValuesAsText("newText")).containsExactly("\t");
        assertThat(places(edits)).containsExactly("4:0-4:0");
    }
}
