package rawsmith.app.drawing.present.drift;

import javafx.application.Platform;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.eclipse.fx.drift.DriftFXSurface;
import org.eclipse.fx.drift.GLRenderer;
import org.eclipse.fx.drift.PresentationMode;
import org.eclipse.fx.drift.RenderTarget;
import org.eclipse.fx.drift.StandardTransferTypes;
import org.eclipse.fx.drift.Swapchain;
import org.eclipse.fx.drift.SwapchainConfig;
import org.eclipse.fx.drift.Vec2i;
import org.eclipse.fx.drift.internal.RendererImpl;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.Surface;
import rawsmith.render.RenderException;
import rawsmith.render.gl.GlRenderer;

/** One view's swapchain, which is replaced whenever the view's size in screen pixels changes. */
final class DriftSurface implements Surface {
    /** JavaFX holds one image while the next is drawn. */
    private static final int IMAGES = 2;

    private final GlRenderer renderer;
    private final DriftFXSurface surface = new DriftFXSurface();
    private final Pane node = new Pane(surface);
    private @Nullable Swapchain swapchain;

    DriftSurface(GlRenderer renderer) {
        this.renderer = renderer;
        surface.setManaged(false);
        // The first frame can be painted before its size arrives. A node that never had one then throws, and JavaFX
        // is left painting the window upside down.
        surface.resize(1, 1);
    }

    @Override
    public Region node() {
        return node;
    }

    @Override
    public void draw(Frame frame) throws RenderException {
        int width = frame.viewport().width();
        int height = frame.viewport().height();
        Swapchain chain = swapchainOf(width, height);
        RenderTarget target =
                chain.tryAcquire().orElseThrow(() -> new RenderException("DriftFX has no free image to draw on"));
        renderer.renderInto(GLRenderer.getGLTextureId(target), true, frame.scene(), frame.viewport());
        // The node scales its picture to its own size; this size maps one pixel to each of the screen's.
        Platform.runLater(() -> surface.resize(width / frame.outputScale(), height / frame.outputScale()));
        chain.present(target);
    }

    @Override
    public void close() {
        Swapchain old = swapchain;
        swapchain = null;
        if (old != null) {
            old.dispose();
        }
    }

    private Swapchain swapchainOf(int width, int height) {
        if (swapchain == null || swapchain.getConfig().size.x != width || swapchain.getConfig().size.y != height) {
            close();
            // GLRenderer.getRenderer would keep the node, and every swapchain ever made for it, in a static map.
            // Main memory is the one transfer that every platform and driver has.
            swapchain = new RendererImpl(surface)
                    .createSwapchain(new SwapchainConfig(
                            new Vec2i(width, height),
                            IMAGES,
                            PresentationMode.MAILBOX,
                            StandardTransferTypes.MainMemory));
        }
        return swapchain;
    }
}
