package rawsmith.parser.mods.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs jobs on all cores, the caller's included. Plain threads start much sooner than a pool or a parallel stream. */
public final class ParallelJobs implements Runnable {
    private static final int MOST_THREADS = 8;
    private static final int JOBS_WORTH_A_THREAD = 4;

    private final List<? extends Runnable> jobs;
    private final IntConsumer onDone;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private ParallelJobs(List<? extends Runnable> jobs, IntConsumer onDone) {
        this.jobs = jobs;
        this.onDone = onDone;
    }

    /**
     * Returns when all are done. Throws what a job or the listener threw, or {@link CancellationException} on an interrupt.
     *
     * @param onDone told, from any thread, how many are done after each
     */
    public static void runAll(List<? extends Runnable> jobs, IntConsumer onDone) {
        runAll(jobs, jobs.size() / JOBS_WORTH_A_THREAD, onDone);
    }

    /** As {@link #runAll(List, IntConsumer)}, for a few jobs that are each worth a thread. */
    public static void runLongJobs(List<? extends Runnable> jobs) {
        runAll(jobs, jobs.size(), done -> {});
    }

    private static void runAll(List<? extends Runnable> jobs, int threads, IntConsumer onDone) {
        ParallelJobs work = new ParallelJobs(jobs, onDone);
        int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(cores, threads); i++) {
            Thread helper = new Thread(work, "rawsmith-worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        work.run();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException interrupted) {
            work.failure = new CancellationException();
            Thread.currentThread().interrupt();
        }
        Throwable failure = work.failure;
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void run() {
        try {
            for (int i = next.getAndIncrement(); i < jobs.size() && failure == null; i = next.getAndIncrement()) {
                jobs.get(i).run();
                onDone.accept(done.incrementAndGet());
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }
}
