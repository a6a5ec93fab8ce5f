package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.safety.SafetyFeature;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.SaveHook;

/** Background work that throws, or is slow, must not hang or overtake what comes after it. */
class FailingWorkTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new SafetyFeature());

    private Path file;

    private interface Step {
        void run() throws IOException;
    }

    @BeforeEach
    void edit() {
        file = window.write("objects/creature_a.txt", "old");
        window.open("objects/creature_a.txt");
        window.onFx(() -> window.editor().area().replaceText("new"));
    }

    private void beforeEachWrite(Step step) {
        window.onFx(() -> window.workbench().documents().addSaveHook(new SaveHook() {
            @Override
            public void beforeWrite(Path path, byte[] bytes) throws IOException {
                step.run();
            }
        }));
    }

    private CompletableFuture<Boolean> save() {
        return window.workbench().documents().save(window.editor().document());
    }

    @Test
    void anErrorFailsOneSaveAndNotTheNext() {
        window.expectBugs();
        AtomicBoolean first = new AtomicBoolean(true);
        beforeEachWrite(() -> {
            if (first.getAndSet(false)) {
                throw new IOError(null);
            }
        });
        assertThat(window.join(this::save)).isFalse();
        assertThat(window.join(this::save)).isTrue();
        assertThat(file).hasContent("new");
    }

    @Test
    void aSlowSaveCannotBeCancelledAndItsFailureIsShown() {
        Semaphore disk = new Semaphore(0);
        AtomicInteger begun = new AtomicInteger();
        beforeEachWrite(() -> {
            if (begun.incrementAndGet() == 1) {
                disk.acquireUninterruptibly();
                throw new IOException("the share went away");
            }
        });
        CompletableFuture<Boolean> slow = window.get(this::save);
        Node title = window.find("Saving…");
        assertThat(window.get(() -> title.getParent().lookup(".button"))).isNull();
        window.onFx(() -> slow.cancel(true));
        List<String> noticesAtSecondSave = new ArrayList<>();
        beforeEachWrite(() -> noticesAtSecondSave.addAll(window.notices()));
        CompletableFuture<Boolean> next = window.get(this::save);
        window.awaitAnalysis();
        assertThat(begun).hasValue(1);

        disk.release();
        assertThat(window.join(() -> next)).isTrue();
        assertThat(noticesAtSecondSave).anyMatch(text -> text.contains("the share went away"));
    }

    @Test
    void closingWaitsForASaveThatHasBegun() {
        Semaphore disk = new Semaphore(0);
        beforeEachWrite(disk::acquireUninterruptibly);
        window.onFx(() -> window.workbench().onClose(disk::release));
        window.get(this::save);
        window.await(disk::hasQueuedThreads);
        window.stop();
        assertThat(file).hasContent("new");
    }

    @Test
    void aRefresherRunsAgainAfterItsJobHasThrown() {
        window.expectBugs();
        AtomicInteger runs = new AtomicInteger();
        List<Integer> results = new ArrayList<>();
        Refresher<Integer> refresher = new Refresher<>(
                window.workbench().tasks(),
                "Counting",
                () -> {
                    int run = runs.incrementAndGet();
                    if (run == 1) {
                        throw new IllegalStateException("the first time");
                    }
                    return () -> run;
                },
                results::add);
        window.onFx(refresher::request);
        window.onFx(refresher::request);
        window.await(() -> !results.isEmpty());
        assertThat(results).containsExactly(2);
        assertThat(window.notices()).hasSize(1);
    }
}
