package rawsmith.app.drawing.present;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import rawsmith.app.base.Daemons;

/** The thread that a chain of presenters belongs to. Work given to it after it has closed is dropped. */
final class RenderThread {
    private final PresenterChain chain;
    private final ScheduledThreadPoolExecutor thread;

    RenderThread(String name, PresenterChain chain) {
        this.chain = chain;
        thread = new ScheduledThreadPoolExecutor(1, Daemons.named(name), new ThreadPoolExecutor.DiscardPolicy());
        thread.setRemoveOnCancelPolicy(true);
    }

    void run(Consumer<PresenterChain> work) {
        thread.execute(() -> work.accept(chain));
    }

    Future<?> runAfter(Duration delay, Consumer<PresenterChain> work) {
        return thread.schedule(() -> work.accept(chain), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A pause of this length lies between one run and the next. */
    void repeat(Duration pause, Consumer<PresenterChain> work) {
        long millis = pause.toMillis();
        Future<?> unused =
                thread.scheduleWithFixedDelay(() -> work.accept(chain), millis, millis, TimeUnit.MILLISECONDS);
    }

    /** Drops the work that is waiting, and closes the presenter after the work in hand. Waits no longer than given. */
    void close(Duration patience) {
        thread.getQueue().clear();
        thread.execute(chain::close);
        thread.shutdown();
        try {
            thread.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
