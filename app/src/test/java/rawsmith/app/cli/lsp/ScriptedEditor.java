package rawsmith.app.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import rawsmith.parser.mods.load.GameChoice;

/** Plays an editor: it talks JSON to a server that runs in this process. */
final class ScriptedEditor implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 30;

    private final OutputStream toServer;
    private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
    private final Map<String, JsonNode> diagnostics = new HashMap<>();
    private final List<String> popUps = new ArrayList<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private int counter;

    ScriptedEditor(GameChoice game) throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        inBackground(() -> {
            try (OutputStream out = Channels.newOutputStream(down.sink())) {
                ended.complete(LspConnection.serve(Channels.newInputStream(up.source()), out, game, null));
            } catch (IOException failure) {
                ended.completeExceptionally(failure);
            }
        });
        inBackground(() -> readAll(Channels.newInputStream(down.source())));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    private void readAll(InputStream in) {
        try (in) {
            MessageFrames frames = new MessageFrames(in);
            for (String body = frames.next(); body != null; body = frames.next()) {
                inbox.add(JSON.readTree(body));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns the server's capabilities. */
    JsonNode start(Path folder) {
        Map<String, Object> abilities =
                Map.of("textDocument", Map.of("documentSymbol", Map.of("hierarchicalDocumentSymbolSupport", true)));
        JsonNode result = ask("initialize", Map.of("rootUri", uri(folder), "capabilities", abilities));
        tell("initialized", Map.of());
        return result.get("capabilities");
    }

    void open(Path file, String text) {
        tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri(file), "languageId", "dfraw", "version", 0, "text", text)));
    }

    void replace(Path file, Map<String, Object> range, String text) {
        tell(
                "textDocument/didChange",
                Map.of(
                        "textDocument", Map.of("uri", uri(file), "version", ++counter),
                        "contentChanges", List.of(Map.of("range", range, "text", text))));
    }

    void tell(String method, Object parameters) {
        write(frame(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
    }

    /** The result of a request that must succeed. */
    JsonNode ask(String method, Object parameters) {
        JsonNode answer = answerTo(method, parameters);
        assertThat(answer.get("error")).isNull();
        return answer.get("result");
    }

    JsonNode answerTo(String method, Object parameters) {
        int id = ++counter;
        write(frame(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters)));
        return until(message -> message.path("id").asInt() == id);
    }

    static String frame(Object message) {
        String body = message instanceof String text
                ? text
                : JSON.valueToTree(message).toString();
        return "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
    }

    void write(String bytes) {
        try {
            toServer.write(bytes.getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    JsonNode until(Predicate<JsonNode> wanted) {
        while (true) {
            JsonNode message = next();
            JsonNode parameters = message.path("params");
            switch (message.path("method").asText()) {
                case "textDocument/publishDiagnostics" ->
                    diagnostics.put(parameters.get("uri").asText(), parameters.get("diagnostics"));
                case "window/showMessage" ->
                    popUps.add(parameters.get("message").asText());
                default -> {}
            }
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    private JsonNode next() {
        try {
            JsonNode message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(message)
                    .as("a further message, after %s and %s", diagnostics, popUps)
                    .isNotNull();
            return message;
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        }
    }

    /** Waits until the file's diagnostics have just these codes, and returns them. */
    JsonNode awaitCodes(Path file, String... codes) {
        Predicate<JsonNode> arrived = ignored -> diagnostics.containsKey(uri(file))
                && diagnostics.get(uri(file)).findValuesAsText("code").equals(List.of(codes));
        if (!arrived.test(null)) {
            until(arrived);
        }
        return diagnostics.get(uri(file));
    }

    List<String> popUps() {
        return popUps;
    }

    /** True if the server ended in good order. */
    boolean awaitEnd() {
        return ended.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static String uri(Path path) {
        return path.toUri().toString();
    }

    static Map<String, Object> position(int line, int character) {
        return Map.of("line", line, "character", character);
    }

    static Map<String, Object> range(int line, int character, int endLine, int endCharacter) {
        return Map.of("start", position(line, character), "end", position(endLine, endCharacter));
    }

    /** The parameters of a request about a file, with further names and values in turn. */
    static Map<String, Object> about(Path file, Object... more) {
        Map<String, Object> parameters = new HashMap<>(Map.of("textDocument", Map.of("uri", uri(file))));
        for (int i = 0; i < more.length; i += 2) {
            parameters.put((String) more[i], more[i + 1]);
        }
        return parameters;
    }

    static Map<String, Object> at(Path file, int line, int character) {
        return about(file, "position", position(line, character));
    }

    /** A range as "line:character-line:character". */
    static String place(JsonNode range) {
        return range.at("/start/line") + ":" + range.at("/start/character") + "-" + range.at("/end/line") + ":"
                + range.at("/end/character");
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        awaitEnd();
    }
}
