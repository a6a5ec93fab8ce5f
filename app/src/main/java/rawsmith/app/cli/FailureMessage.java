package rawsmith.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import rawsmith.app.base.system.OutOfMemory;

/** The one line that tells the user why a command could not be carried out. */
final class FailureMessage {
    private FailureMessage() {}

    static String of(Throwable failure) {
        if (OutOfMemory.caused(failure)) {
            return OutOfMemory.advice();
        } else if (failure instanceof CommandException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof IOException fault) {
            return describe(fault);
        } else if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException fault) {
            return describe(fault);
        }
        return "internal error: " + failure + "; RAWSMITH_DEBUG=1 prints the details for a bug report";
    }

    /** The JDK's two commonest file exceptions name the file but not the cause. */
    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException missing && missing.getReason() == null) {
            return missing.getFile() + ": no such file or folder";
        }
        if (e instanceof AccessDeniedException denied && denied.getReason() == null) {
            return denied.getFile() + ": permission denied";
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
