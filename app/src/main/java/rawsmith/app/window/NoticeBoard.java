package rawsmith.app.window;

import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.system.OutOfMemory;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;

/** The notices that are up, without their looks. */
final class NoticeBoard implements Notices {
    private static final int MOST = 4;
    private static final Executor AFTER_READING =
            CompletableFuture.delayedExecutor(7, TimeUnit.SECONDS, Platform::runLater);

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final Set<String> reportedBugs = ConcurrentHashMap.newKeySet();
    private final Set<Throwable> seen = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    ObservableList<Notice> shown() {
        return shown;
    }

    @Override
    public Subscription show(Notice notice) {
        onFxThread(() -> {
            shown.removeIf(other -> other.text().equals(notice.text()));
            if (shown.size() == MOST) {
                shown.remove(Collections.min(shown, Comparator.comparing(Notice::level)));
            }
            shown.add(notice);
        });
        if (notice.isPassing()) {
            AFTER_READING.execute(() -> shown.remove(notice));
        }
        return () -> onFxThread(() -> shown.remove(notice));
    }

    @Override
    public void bug(String activity, Throwable cause) {
        StackTraceElement[] trace = cause.getStackTrace();
        String kind = activity + cause.getClass() + (trace.length > 0 ? trace[0] : "");
        if (seen.add(cause) && reportedBugs.add(kind)) {
            Log.failure(activity, cause);
            show(Notice.error(activity + " went wrong "
                    + (OutOfMemory.caused(cause)
                            ? "as Rawsmith ran " + OutOfMemory.advice()
                            : "through a fault in Rawsmith")
                    + ". You can go on editing and saving. The details are in " + Log.file()));
        }
    }

    private static void onFxThread(Runnable action) {
        if (Platform.isFxApplicationThread()) {
            action.run();
        } else {
            Platform.runLater(action);
        }
    }
}
