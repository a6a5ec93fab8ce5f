package rawsmith.app.cli.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors that a request is answered with. */
final class Refusals {
    private Refusals() {}

    static ResponseErrorException of(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** A sound request that cannot be met. Editors show the reason to the user. */
    static ResponseErrorException because(String reason) {
        return of(ResponseErrorCode.RequestFailed, reason);
    }
}
