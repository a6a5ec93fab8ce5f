package rawsmith.app.cli.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.Daemons;
import rawsmith.app.base.store.Log;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;

/** One editor's connection: it reads messages, and hands each to the server on the server's own thread. */
public final class LspConnection {
    private static final String UNREADABLE =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"The message could not be read.\"}}";

    private final OutputStream out;
    private final MessageJsonHandler json;
    private final ServerHost host = new ServerHost();
    private final RawsmithServer server;
    private final RemoteEndpoint editor;

    private LspConnection(OutputStream out, GameChoice game, @Nullable GameVersion version) {
        this.out = out;
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        json = new MessageJsonHandler(methods);
        server = new RawsmithServer(host, game, version);
        editor = new RemoteEndpoint(
                message -> send(json.serialize(message)), new MessageGate(server, host), this::errorFor);
        json.setMethodProvider(editor);
        host.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
    }

    /** Serves until the editor says "exit" or closes the input. True if it asked the server to shut down first. */
    public static boolean serve(InputStream in, OutputStream out, GameChoice game, @Nullable GameVersion version) {
        LspConnection connection = new LspConnection(out, game, version);
        Daemons.named("lsp-input").newThread(() -> connection.readAll(in)).start();
        try {
            return connection.server.ended().join();
        } finally {
            connection.host.stop();
        }
    }

    private void readAll(InputStream in) {
        try {
            MessageFrames frames = new MessageFrames(in);
            for (String body = frames.next(); body != null; body = frames.next()) {
                String message = body;
                host.execute(() -> receive(message));
            }
        } catch (IOException broken) {
            Log.failure("The editor's input broke off", broken);
        } finally {
            host.execute(server::exit);
        }
    }

    private void receive(String body) {
        Message message;
        try {
            message = json.parseMessage(body);
        } catch (MessageIssueException wrong) {
            if (wrong.getRpcMessage() instanceof RequestMessage request && request.getRawId() != null) {
                editor.handle(request, wrong.getIssues());
            } else if (!(wrong.getRpcMessage() instanceof NotificationMessage)) {
                send(UNREADABLE);
            }
            return;
        } catch (RuntimeException | StackOverflowError notJson) {
            message = null;
        }
        if (message == null) {
            send(UNREADABLE);
        } else {
            editor.consume(message);
        }
    }

    private ResponseError errorFor(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        Log.failure("A request of the editor failed", cause);
        return new ResponseError(
                ResponseErrorCode.InternalError,
                "Rawsmith has a bug here. The details are in " + Log.file() + ".",
                null);
    }

    private synchronized void send(String body) {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        try {
            out.write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            out.write(bytes);
            out.flush();
        } catch (IOException editorHasGone) {
            host.execute(server::exit);
        }
    }
}
