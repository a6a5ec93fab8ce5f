package rawsmith.app.drawing.present;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.gl.GlRenderer;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.software.SoftwareRenderer;

/**
 * Draws for every {@link SceneView} of the window. A driver can take seconds to start, so until a presenter is running
 * the software renderer stands in, on a thread of its own. Call this on the JavaFX thread; its futures complete there
 * too. No context is made until a view draws or {@link #start()} is called.
 */
public final class Display implements AutoCloseable {
    /** Textures that no view shows are freed after so long without a request. */
    private static final Duration IDLE = Duration.ofSeconds(2);

    private static final Duration BETWEEN_MESSAGES = Duration.ofMillis(250);
    /** Some drivers crash if the process ends while they work, but one that hangs must not hold up quitting. */
    private static final Duration CLOSING = Duration.ofSeconds(1);

    private final RenderThread renderThread;
    private final RenderThread standInThread;
    private final RunningPresenter standIn;
    private final Set<SceneView> views = new HashSet<>();
    private final ReadOnlyObjectWrapper<RenderStatus> status;
    private RunningPresenter running;
    private @Nullable Future<?> tidying;
    private long framesDrawn;

    /** {@code onFailure} gets, on the JavaFX thread, one message for each time that a presenter is given up. */
    public Display(Path cache, BiConsumer<String, Throwable> onFailure) {
        this(installedProviders(), cache, onFailure);
    }

    Display(Map<RenderPath, PresenterProvider> providers, Path cache, BiConsumer<String, Throwable> onFailure) {
        BiConsumer<String, Throwable> report =
                (message, cause) -> Platform.runLater(() -> onFailure.accept(message, cause));
        PresenterChain software = new PresenterChain(providers, cache, started -> {}, report);
        software.force(RenderPath.SOFTWARE);
        standIn = software.start();
        standInThread = new RenderThread("stand-in", software);
        running = standIn;
        status = new ReadOnlyObjectWrapper<>(standIn.status());
        renderThread = new RenderThread(
                "render",
                new PresenterChain(providers, cache, started -> Platform.runLater(() -> switchTo(started)), report));
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            // The context has a hidden window there, and one that does not answer stalls other programs' broadcasts.
            renderThread.repeat(BETWEEN_MESSAGES, PresenterChain::answerSystemMessages);
        }
    }

    /** What is drawing now. */
    public ReadOnlyObjectProperty<RenderStatus> statusProperty() {
        return status.getReadOnlyProperty();
    }

    /** How many frames all views have drawn. For tests. */
    public long framesDrawn() {
        return framesDrawn;
    }

    /** Whether the stand-in has been relieved and every view shows what it was last given. For tests. */
    public boolean isIdle() {
        return !isStandingIn() && views.stream().allMatch(SceneView::isSettled);
    }

    /** The size of the textures held now, which is 0 in software. Completes on the render thread. For tests. */
    public CompletableFuture<Long> textureBytes() {
        CompletableFuture<Long> bytes = new CompletableFuture<>();
        renderThread.run(chain -> bytes.complete(
                chain.start().renderer() instanceof GlRenderer gl
                        ? gl.counters().textureBytes()
                        : 0L));
        return bytes;
    }

    public void start() {
        renderThread.run(PresenterChain::start);
    }

    /** Uses this path while it works; null for the best one. */
    public void force(@Nullable RenderPath path) {
        switchTo(standIn);
        renderThread.run(chain -> chain.force(path));
    }

    /** Draws a whole scene with its transparency. The future fails with a {@link RenderException}. */
    public CompletableFuture<PixelImage> snapshot(Scene scene, int scale) {
        try {
            return snapshot(scene, Renderer.wholeOf(scene, scale));
        } catch (RenderException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Draws any view of a scene. Cancelling the future before its turn spares the work. */
    public CompletableFuture<PixelImage> snapshot(Scene scene, Viewport viewport) {
        CompletableFuture<PixelImage> result = new CompletableFuture<>();
        threadInUse().run(chain -> {
            PixelImage picture = result.isDone()
                    ? null
                    : chain.run(presenter -> presenter.renderer().render(scene, viewport));
            Platform.runLater(() -> {
                if (picture == null) {
                    result.completeExceptionally(new RenderException("The picture could not be drawn."));
                } else {
                    result.complete(picture);
                }
            });
        });
        tidyLater();
        return result;
    }

    /** A snapshot as a JavaFX image, for lists with too many pictures to give each a view. */
    public static Image toImage(PixelImage picture) {
        int[] pixels = new int[picture.width() * picture.height()];
        picture.pixels().get(pixels);
        WritableImage image = new WritableImage(picture.width(), picture.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        picture.width());
        return image;
    }

    @Override
    public void close() {
        standInThread.close(Duration.ZERO);
        renderThread.close(CLOSING);
    }

    void add(SceneView view) {
        views.add(view);
    }

    void remove(SceneView view) {
        views.remove(view);
        tidyLater();
    }

    /** Null if the presenter has failed; views are told when the next is running. */
    @Nullable
    Surface newSurface() {
        if (isStandingIn()) {
            start();
        }
        try {
            return running.newSurface();
        } catch (RuntimeException | LinkageError e) {
            giveUp(running, e);
            return null;
        }
    }

    void close(Surface surface) {
        RunningPresenter owner = running;
        threadInUse().run(chain -> owner.close(surface));
    }

    void draw(Surface surface, Frame frame, Runnable whenDone) {
        framesDrawn++;
        threadInUse().run(chain -> {
            chain.run(presenter -> {
                if (presenter.owns(surface)) {
                    surface.draw(frame);
                }
                return frame;
            });
            Platform.runLater(whenDone);
        });
        tidyLater();
    }

    /** Frees textures once things are quiet, so that flicking between two sheets does not upload them each time. */
    void tidyLater() {
        if (tidying != null) {
            tidying.cancel(false);
        }
        List<Scene> shown =
                views.stream().map(SceneView::shown).filter(Objects::nonNull).toList();
        if (!isStandingIn()) {
            tidying = renderThread.runAfter(IDLE, chain -> retainOnly(chain, shown));
        }
    }

    private boolean isStandingIn() {
        return running.equals(standIn);
    }

    private RenderThread threadInUse() {
        return isStandingIn() ? standInThread : renderThread;
    }

    private static void retainOnly(PresenterChain chain, List<Scene> shown) {
        chain.run(presenter -> {
            presenter.renderer().retainOnly(shown);
            return shown;
        });
    }

    private void giveUp(RunningPresenter broken, Throwable cause) {
        threadInUse()
                .run(chain -> chain.run(presenter -> {
                    if (presenter.equals(broken)) {
                        throw new RenderException(cause.toString(), cause);
                    }
                    return presenter;
                }));
    }

    private void switchTo(RunningPresenter started) {
        // First, so that each surface goes back to the presenter that made it.
        List.copyOf(views).forEach(SceneView::replaceSurface);
        running = started;
        status.set(started.status());
        tidyLater();
    }

    private static Map<RenderPath, PresenterProvider> installedProviders() {
        Map<RenderPath, PresenterProvider> providers = new EnumMap<>(RenderPath.class);
        providers.put(RenderPath.DRIFTFX, new DiscoveredProvider());
        providers.put(RenderPath.OPENGL, cache -> new PixelBufferPresenter(GlRenderer.open(cache)));
        providers.put(RenderPath.SOFTWARE, cache -> new PixelBufferPresenter(new SoftwareRenderer()));
        return providers;
    }
}
