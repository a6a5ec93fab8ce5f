package rawsmith.app.window;

import java.util.concurrent.CompletableFuture;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.CheckRound;
import rawsmith.app.editing.analysis.LiveAnalysis;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.tasks.Futures;

/** With RAWSMITH_DEBUG set, prints a line on standard error as each stage of the start is painted, so it can be timed. */
public final class LaunchMarks {
    /** The first frame, with a file that takes keys. */
    public static final String EDITABLE = "editable";

    /** Every menu and pane is there. */
    public static final String USABLE = "usable";

    public static final String OPEN_FILES_CHECKED = "open files checked";
    public static final String ALL_CHECKED = "all checked";

    private LaunchMarks() {}

    static void print(Scene scene, CompletableFuture<?> installed, LiveAnalysis analyses) {
        if (System.getenv("RAWSMITH_DEBUG") != null) {
            printAfter(CompletableFuture.completedFuture(true), scene, EDITABLE);
            printAfter(installed, scene, USABLE);
            printAfter(first(analyses.checkedOpenFiles()), scene, OPEN_FILES_CHECKED);
            printAfter(first(analyses.checked()), scene, ALL_CHECKED);
        }
    }

    private static CompletableFuture<Boolean> first(ObservableValue<@Nullable CheckRound> rounds) {
        CompletableFuture<Boolean> seen = new CompletableFuture<>();
        rounds.subscribe(round -> {
            if (round != null) {
                seen.complete(true);
            }
        });
        return seen;
    }

    private static void printAfter(CompletableFuture<?> stage, Scene scene, String mark) {
        Futures.detach(stage.thenRun(() -> Frames.afterPainted(scene, () -> System.err.println(mark))));
    }
}
