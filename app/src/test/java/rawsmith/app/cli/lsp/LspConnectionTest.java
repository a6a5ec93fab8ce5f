package rawsmith.app.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.lsp.ScriptedEditor.about;
import static rawsmith.app.cli.lsp.ScriptedEditor.at;
import static rawsmith.app.cli.lsp.ScriptedEditor.frame;
import static rawsmith.app.cli.lsp.ScriptedEditor.uri;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.mods.load.GameChoice;

class LspConnectionTest extends ServedMod {
    private int errorOf(String method, Object parameters) {
        return editor.answerTo(method, parameters).at("/error/code").asInt();
    }

    private void assertStillServing() {
        assertThat(editor.ask("textDocument/documentSymbol", about(toys)).findValuesAsText("name"))
                .containsExactly("MOSS_BALL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not json", "{", "[]", "null", "{\"jsonrpc\":\"2.0\"}"})
    void aBodyThatIsNoMessageIsAnsweredAndSurvived(String body) {
        editor.start(mod);

        editor.write(frame(body));

        assertThat(editor.until(message -> message.has("error"))
                        .at("/error/code")
                        .asInt())
                .isEqualTo(-32700);
        assertStillServing();
    }

    @Test
    void aWrongLengthCostsOnlyThatMessage() {
        editor.start(mod);

        editor.write("Content-Length: 5\r\n\r\n{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");

        assertStillServing();
    }

    @Test
    void wrongRequestsGetTheProtocolsErrors() {
        assertThat(errorOf("textDocument/hover", at(toys, 0, 0))).isEqualTo(-32002);
        editor.start(mod);

        assertThat(errorOf("no/such", Map.of())).isEqualTo(-32601);
        assertThat(errorOf("textDocument/codeLens", about(toys))).isEqualTo(-32601);
        assertThat(errorOf("textDocument/hover", about(toys))).isEqualTo(-32602);
        assertThat(editor.ask("textDocument/hover", at(toys, 999, 999)).isNull())
                .isTrue();
        assertThat(editor.ask("textDocument/hover", at(home.resolve("absent.txt"), 0, 0))
                        .isNull())
                .isTrue();
        assertStillServing();
    }

    @Test
    void aRequestIsCancelledWhileTheModLoads() {
        editor.ask("initialize", Map.of("rootUri", uri(mod), "capabilities", Map.of()));

        // One write, so that the cancelling is there before the load can end.
        editor.write(frame(Map.of("jsonrpc", "2.0", "method", "initialized", "params", Map.of()))
                + frame(Map.of("jsonrpc", "2.0", "id", 77, "method", "textDocument/hover", "params", at(toys, 3, 3)))
                + frame(Map.of("jsonrpc", "2.0", "method", "$/cancelRequest", "params", Map.of("id", 77))));

        JsonNode answer = editor.until(message -> message.path("id").asInt() == 77);
        assertThat(answer.at("/error/code").asInt()).isEqualTo(-32800);
        assertStillServing();
    }

    @Test
    void aGameFolderThatIsNotThereIsNamed() throws IOException {
        try (ScriptedEditor other = new ScriptedEditor(new GameChoice.Folder(home.resolve("no game")))) {
            other.start(mod);

            other.until(message -> !other.popUps().isEmpty());

            assertThat(other.popUps().get(0)).contains("no game");
        }
    }

    @Test
    void anExitIsOrderlyAfterAShutdown() {
        editor.start(mod);
        editor.ask("shutdown", Map.of());
        editor.tell("exit", Map.of());

        assertThat(editor.awaitEnd()).isTrue();
    }

    @Test
    void theServerEndsWhenTheEditorIsGone() throws IOException {
        editor.start(mod);
        editor.close();

        assertThat(editor.awaitEnd()).isFalse();
    }
}
