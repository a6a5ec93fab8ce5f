package rawsmith.render.gl;

import org.lwjgl.system.Platform;
import rawsmith.render.RenderException;

/** An OpenGL 3.3 core context, current on the thread that opened it. */
public interface GlContext extends AutoCloseable {
    /** Makes a context and makes it current. */
    @FunctionalInterface
    interface Opener {
        GlContext open() throws RenderException;
    }

    /** This platform's context that needs no visible window.  */
    static GlContext offscreen() throws RenderException {
        return switch (Platform.get()) {
            case WINDOWS -> GlfwContext.open();
            case MACOSX -> CglContext.open();
            default -> EglContext.open();
        };
    }

    /** The context of a hidden window. It needs a display, and does not work on macOS. */
    static GlContext hiddenWindow() throws RenderException {
        return GlfwContext.open();
    }

    /** Called after each use, for a context whose window has messages to answer. */
    default void attend() {}

    @Override
    void close();
}
