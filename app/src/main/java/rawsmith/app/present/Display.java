package rawsmith.app.present;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Daemons;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.gl.GlRenderer;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.software.SoftwareRenderer;

/**
 * The window's one render thread, shared by every {@link SceneView}. Call it on the JavaFX thread; its futures complete
 * there too. No context is made until something is drawn or {@link #start()} is called.
 */
public final class Display implements AutoCloseable {
    /** Textures that no view shows are freed after so long without a request. */
    private static final long IDLE_MILLIS = 2000;

    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, Daemons.named("render"), new ThreadPoolExecutor.DiscardPolicy());
    private final PresenterChain chain;
    private final Set<SceneView> views = new HashSet<>();
    private final ReadOnlyObjectWrapper<@Nullable RenderStatus> status = new ReadOnlyObjectWrapper<>();
    private @Nullable RunningPresenter running;
    private @Nullable Future<?> tidying;
    private long framesDrawn;

    /** {@code onFailure} gets, on the JavaFX thread, one message for each time that a presenter is given up. */
    public Display(Path cache, BiConsumer<String, Throwable> onFailure) {
        this(installedProviders(), cache, onFailure);
    }

    Display(Map<RenderPath, PresenterProvider> providers, Path cache, BiConsumer<String, Throwable> onFailure) {
        thread.setRemoveOnCancelPolicy(true);
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        chain = new PresenterChain(
                providers,
                cache,
                started -> Platform.runLater(() -> switchTo(started)),
                (message, cause) -> Platform.runLater(() -> onFailure.accept(message, cause)));
    }

    /** Null until a presenter has started. */
    public ReadOnlyObjectProperty<@Nullable RenderStatus> statusProperty() {
        return status.getReadOnlyProperty();
    }

    /** How many frames all views have drawn. */
    public long framesDrawn() {
        return framesDrawn;
    }

    /** Whether every view shows what it was last given. */
    public boolean isIdle() {
        return views.stream().allMatch(SceneView::isSettled);
    }

    /** The size of the textures held now, which is 0 for the software renderer. Completes on the render thread. */
    public CompletableFuture<Long> textureBytes() {
        return CompletableFuture.supplyAsync(
                () -> chain.start().renderer() instanceof GlRenderer gl
                        ? gl.counters().textureBytes()
                        : 0L,
                thread);
    }

    public void start() {
        thread.execute(chain::start);
    }

    /** Uses this path while it works; null for the best one. */
    public void force(@Nullable RenderPath path) {
        thread.execute(() -> chain.force(path));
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
        thread.execute(() -> {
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
        thread.execute(chain::close);
        thread.shutdown();
    }

    void add(SceneView view) {
        views.add(view);
    }

    void remove(SceneView view) {
        views.remove(view);
        tidyLater();
    }

    /** Null while no presenter is running; views are told when one is. */
    @Nullable
    Surface newSurface() {
        if (running == null) {
            start();
            return null;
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
        if (owner != null) {
            thread.execute(() -> owner.close(surface));
        }
    }

    void draw(Surface surface, Frame frame, Runnable whenDone) {
        framesDrawn++;
        thread.execute(() -> {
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
        if (running != null) {
            tidying = thread.schedule(() -> retainOnly(shown), IDLE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void retainOnly(List<Scene> shown) {
        chain.run(presenter -> {
            presenter.renderer().retainOnly(shown);
            return shown;
        });
    }

    private void giveUp(RunningPresenter broken, Throwable cause) {
        thread.execute(() -> chain.run(presenter -> {
            if (presenter.equals(broken)) {
                throw new RenderException(cause.toString(), cause);
            }
            return presenter;
        }));
    }

    private void switchTo(RunningPresenter started) {
        running = started;
        status.set(started.status());
        List.copyOf(views).forEach(SceneView::dropSurface);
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
