package rawsmith.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.system.OutOfMemory;

/**
 * What no thread of a command has caught. A full heap ends the program with status 2: the command might otherwise wait
 * for ever on the dead thread, or report on half of its work.
 */
public final class BackgroundFailures implements Thread.UncaughtExceptionHandler {
    private final OutputStream err;
    private final Runtime runtime = Runtime.getRuntime();

    /** Made in advance, since a full heap may leave no room for it. */
    private final byte[] advice = Terminal.complaint(OutOfMemory.advice()).getBytes(UTF_8);

    public BackgroundFailures(OutputStream err) {
        this.err = err;
        // Halting loads a class of the JDK's, and there may be no room for that later.
        runtime.removeShutdownHook(Thread.currentThread());
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        try {
            if (!OutOfMemory.caused(failure)) {
                Log.failure("The thread " + thread.getName() + " failed", failure);
                new PrintStream(err, true, UTF_8).print(Terminal.complaint(FailureMessage.of(failure)));
                return;
            }
        } catch (OutOfMemoryError meanwhile) {
            // Ends the program just as if it had been the first failure.
        }
        try {
            err.write(advice);
        } catch (IOException closed) {
            // The exit status still reports the failure.
        } finally {
            runtime.halt(2);
        }
    }
}
