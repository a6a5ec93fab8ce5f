package rawsmith.app.drawing.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.software.SoftwareRenderer;

class PresenterChainTest {
    private final List<String> events = new ArrayList<>();
    private final Map<RenderPath, PresenterProvider> providers = new EnumMap<>(Map.of(
            RenderPath.DRIFTFX, new DiscoveredProvider(),
            RenderPath.OPENGL, working("OpenGL"),
            RenderPath.SOFTWARE, working("Software")));
    private final PresenterChain chain = new PresenterChain(
            providers,
            Path.of("cache"),
            started -> events.add("started " + started.status().path().label()),
            (message, cause) -> events.add(message));

    @Test
    void passesOverAnUnsuitableDriftFxInSilence() {
        chain.start();
        assertThat(events).containsExactly("started OpenGL");
    }

    @Test
    void severalFailuresAtTheStartMakeOneMessage() {
        providers.put(RenderPath.DRIFTFX, cache -> {
            throw new UnsatisfiedLinkError("no driftfx");
        });
        providers.put(RenderPath.OPENGL, cache -> {
            throw new RenderException("OpenGL cannot start: no driver");
        });
        chain.start();
        assertThat(events)
                .containsExactly(
                        "DriftFX failed: java.lang.UnsatisfiedLinkError: no driftfx. OpenGL cannot start: no driver. Previews now use the Software renderer.",
                        "started Software");
    }

    @Test
    void aJobThatFailsIsDoneByTheNextPresenter() {
        RenderPath drawnBy = chain.run(presenter -> {
            if (presenter.status().path() == RenderPath.OPENGL) {
                throw new RenderException("OpenGL has run out of memory");
            }
            return presenter.status().path();
        });
        assertThat(drawnBy).isEqualTo(RenderPath.SOFTWARE);
        assertThat(events)
                .containsExactly(
                        "started OpenGL",
                        "closed OpenGL",
                        "OpenGL has run out of memory. Previews now use the Software renderer.",
                        "started Software");
    }

    @Test
    void aBugInTheLastResortIsReportedOnceAndLaterJobsRun() {
        chain.force(RenderPath.SOFTWARE);
        for (int i = 0; i < 3; i++) {
            Object result = chain.run(presenter -> {
                throw new IllegalStateException("bug");
            });
            assertThat(result).isNull();
        }
        assertThat(chain.<String>run(presenter -> "drawn")).isEqualTo("drawn");
        assertThat(events).hasSize(2).last().asString().contains("Editing and saving are not affected");
    }

    @Test
    void forcingAPathRestartsAndCanBeUndone() {
        chain.start();
        chain.force(RenderPath.SOFTWARE);
        chain.force(null);
        assertThat(events)
                .containsExactly(
                        "started OpenGL", "closed OpenGL", "started Software", "closed Software", "started OpenGL");
    }

    @Test
    void aForcedPathThatCannotStartIsReported() {
        chain.force(RenderPath.DRIFTFX);
        assertThat(chain.start().status().path()).isEqualTo(RenderPath.OPENGL);
        assertThat(events.get(0)).startsWith("DriftFX").endsWith("Previews now use the OpenGL renderer.");
    }

    @Test
    void attendingStartsNothing() {
        chain.answerSystemMessages();
        assertThat(events).isEmpty();
    }

    @Test
    void closingTheThreadDropsWhatWaitsAndLetsThePresenterShutDown() {
        RenderThread thread = new RenderThread("test", chain);
        CompletableFuture<RunningPresenter> started = new CompletableFuture<>();
        thread.run(own -> started.complete(own.start()));
        started.join();
        Future<?> unused = thread.runAfter(Duration.ofDays(1), own -> events.add("tidied"));
        thread.close(Duration.ofMinutes(1));
        assertThat(events).containsExactly("started OpenGL", "closed OpenGL");
    }

    @Test
    void closingTheThreadGivesUpOnADriverThatHangs() {
        RenderThread thread = new RenderThread("test", chain);
        CompletableFuture<Boolean> entered = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        thread.run(own -> {
            own.start();
            entered.complete(true);
            released.join();
        });
        entered.join();
        thread.close(Duration.ofMillis(1));
        assertThat(events).containsExactly("started OpenGL");
        released.complete(true);
    }

    private PresenterProvider working(String name) {
        return cache -> new Presenter() {
            @Override
            public Renderer renderer() {
                return new SoftwareRenderer();
            }

            @Override
            public Surface newSurface() {
                return new PixelBufferSurface(renderer());
            }

            @Override
            public void close() {
                events.add("closed " + name);
            }
        };
    }
}
