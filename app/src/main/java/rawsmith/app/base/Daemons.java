package rawsmith.app.base;

import java.util.concurrent.ThreadFactory;

/** Background threads, none of which may keep the process alive once the window has closed. */
public final class Daemons {
    private Daemons() {}

    public static ThreadFactory named(String job) {
        return work -> {
            Thread thread = new Thread(work, "rawsmith-" + job);
            thread.setDaemon(true);
            return thread;
        };
    }
}
