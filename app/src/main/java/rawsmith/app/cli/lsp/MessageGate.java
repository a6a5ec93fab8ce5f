package rawsmith.app.cli.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;

/** Lets through what the protocol allows at this stage of the server's life, and turns a bad message into an answer. */
final class MessageGate implements Endpoint {
    private final RawsmithServer server;
    private final ServerHost host;
    private final Endpoint methods;
    private final Set<String> known =
            ServiceEndpoints.getSupportedMethods(LanguageServer.class).keySet();

    MessageGate(RawsmithServer server, ServerHost host) {
        this.server = server;
        this.host = host;
        methods = ServiceEndpoints.toEndpoint(server);
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameter) {
        boolean first = method.equals("initialize");
        if (server.stage() == RawsmithServer.Stage.NEW && !first) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        } else if (server.stage() != RawsmithServer.Stage.NEW && first) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        } else if (server.stage() == RawsmithServer.Stage.SHUT_DOWN) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        try {
            CompletableFuture<?> answer = known.contains(method) ? methods.request(method, parameter) : null;
            return answer != null ? answer : unknown(method);
        } catch (RuntimeException failure) {
            // A handler only unpacks its parameters here. The work, and any bug in it, comes later.
            return isUnsupported(failure)
                    ? unknown(method)
                    : refuse(
                            ResponseErrorCode.InvalidParams,
                            "The parameters of " + method + " are incomplete or wrong.");
        }
    }

    @Override
    public void notify(String method, @Nullable Object parameter) {
        if (!known.contains(method) || (server.stage() != RawsmithServer.Stage.SERVING && !method.equals("exit"))) {
            return;
        }
        try {
            methods.notify(method, parameter);
        } catch (RuntimeException failure) {
            if (!isUnsupported(failure)) {
                Log.failure("Could not follow " + method, failure);
                host.client()
                        .logMessage(
                                new MessageParams(MessageType.Warning, "Rawsmith could not follow " + method + "."));
            }
        }
    }

    private static boolean isUnsupported(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof UnsupportedOperationException || isUnsupported(failure.getCause()));
    }

    private static CompletableFuture<?> unknown(String method) {
        return refuse(ResponseErrorCode.MethodNotFound, "Rawsmith does not serve " + method + ".");
    }

    private static CompletableFuture<?> refuse(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(Refusals.of(code, message));
    }
}
