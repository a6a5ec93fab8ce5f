package rawsmith.render.gl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;

/** Draws with OpenGL 3.3, in a context of its own. Use it only on the thread that opened it. */
public final class GlRenderer implements Renderer {
    /** Larger pictures are drawn in parts. */
    private static final int LONGEST_PART = 4096;

    private final GlContext context;
    private final Painter painter;
    private final Framebuffer borrowed = new Framebuffer();
    private final int partSide = Math.min(LONGEST_PART, GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE));
    private final String description =
            GL33C.glGetString(GL33C.GL_RENDERER) + ", OpenGL " + GL33C.glGetString(GL33C.GL_VERSION);

    private GlRenderer(GlContext context) throws RenderException {
        this.context = context;
        this.painter = new Painter();
    }

    /** Opens an off-screen context. LWJGL's native libraries are unpacked under {@code cache}, and nowhere else. */
    public static GlRenderer open(Path cache) throws RenderException {
        GlContext context = null;
        try {
            NativeLibraries.unpackInto(cache);
            context = GlContext.offscreen();

            if (!GL.createCapabilities().OpenGL33) {
                throw new RenderException("the driver has no OpenGL 3.3");
            }
            return new GlRenderer(context);
        } catch (RenderException | RuntimeException | LinkageError e) {
            if (context != null) {
                context.close();
            }
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new RenderException("OpenGL cannot start: " + cause.getMessage(), e);
        }
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public PixelImage render(Scene scene, Viewport viewport) throws RenderException {
        int[] picture = new int[viewport.width() * viewport.height()];
        for (Area part : parts(viewport)) {
            painter.paint(scene, viewport.part(part)).read(picture, viewport.width(), part);
        }
        finish();
        return PixelImage.wrap(viewport.width(), viewport.height(), picture);
    }

    /**
     * Draws into a 2D texture of this context, as large as the viewport, without reading the pixels back.
     *
     * @param bottomFirst whether the texture's first row is the bottom of the picture, as is usual in OpenGL
     */
    public void renderInto(int texture, boolean bottomFirst, Scene scene, Viewport viewport) throws RenderException {
        borrowed.attach(texture);
        int height = viewport.height();
        for (Area part : parts(viewport)) {
            Area to = bottomFirst
                    ? new Area(part.left(), height - part.top(), part.right(), height - part.bottom())
                    : part;
            painter.paint(scene, viewport.part(part)).copy(new Area(0, 0, part.width(), part.height()), borrowed, to);
        }
        borrowed.attach(0);
        finish();
    }

    @Override
    public void retainOnly(Collection<Scene> scenes) throws RenderException {
        painter.retainOnly(scenes);
        finish();
    }

    @Override
    public void answerSystemMessages() {
        context.answerSystemMessages();
    }

    /** For tests. */
    public GlCounters counters() {
        return painter.counters();
    }

    /** Destroying the context frees all that was made in it. */
    @Override
    public void close() {
        GL.setCapabilities(null);
        context.close();
    }

    private List<Area> parts(Viewport viewport) {
        List<Area> parts = new ArrayList<>();
        for (int top = 0; top < viewport.height(); top += partSide) {
            for (int left = 0; left < viewport.width(); left += partSide) {
                parts.add(new Area(
                        left,
                        top,
                        Math.min(left + partSide, viewport.width()),
                        Math.min(top + partSide, viewport.height())));
            }
        }
        return parts;
    }

    private void finish() throws RenderException {
        context.answerSystemMessages();
        int error = GL33C.glGetError();
        if (error == GL33C.GL_OUT_OF_MEMORY) {
            throw new RenderException("OpenGL has run out of memory");
        }
        if (error != GL33C.GL_NO_ERROR) {
            throw new RenderException("OpenGL reports error 0x" + Integer.toHexString(error));
        }
    }
}
