package rawsmith.app.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Keeps asking the JavaFX thread for a turn, as a key would, and notes the longest wait. */
final class Stalls {
    private static final long BETWEEN_TURNS_NANOS = 2_000_000;

    private final Thread asker = new Thread(this::ask, "stalls");
    private volatile boolean stopped;
    private long longestWait;
    private long mostWork;

    private Stalls() {}

    static Stalls watch() {
        Stalls stalls = new Stalls();
        stalls.asker.setDaemon(true);
        stalls.asker.start();
        return stalls;
    }

    /** The thread's own work is told apart, since the rest of a wait is for the collector, the drawing or a core. */
    String stop() throws InterruptedException {
        stopped = true;
        asker.join();
        return String.format(
                Locale.ROOT,
                "longest stall %.0f ms (target 100), most work in one %.0f ms",
                longestWait / 1e6,
                mostWork / 1e6);
    }

    private void ask() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long worked = RunningWindow.get(threads::getCurrentThreadCpuTime);
        while (!stopped) {
            long asked = System.nanoTime();
            long workedNow = RunningWindow.get(threads::getCurrentThreadCpuTime);
            longestWait = Math.max(longestWait, System.nanoTime() - asked);
            mostWork = Math.max(mostWork, workedNow - worked);
            worked = workedNow;
            LockSupport.parkNanos(BETWEEN_TURNS_NANOS);
        }
    }
}
