package rawsmith.app.workbench.text;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** Takes part in every save of an open document. */
public interface SaveHook {
    /** On the JavaFX thread, before anything is written. False calls the save off; the hook has told the user why. */
    default CompletableFuture<Boolean> allowSave(Document document) {
        return completedFuture(true);
    }

    /** On the saving thread, just before the file is replaced. An exception fails the save with its message. */
    default void beforeWrite(Path path, byte[] bytes) throws IOException {}

    /** On the JavaFX thread, once the file is written and {@link Document#saved()} says so. */
    default void afterSave(Document document) {}

    /** On the JavaFX thread, last of all, whether the save to this path was done, failed or was called off. */
    default void saveEnded(Path path) {}
}
