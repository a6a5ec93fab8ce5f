package rawsmith.render.gl;

import org.lwjgl.system.Platform;
import rawsmith.render.RenderException;

/** An OpenGL 3.3 core context, current on the thread that opened it. */
interface GlContext extends AutoCloseable {
    /** This platform's context that needs no visible window.  */
    static GlContext offscreen() throws RenderException {
        return switch (Platform.get()) {
            case WINDOWS -> GlfwContext.open();
            case MACOSX -> CglContext.open();
            default -> EglContext.open();
        };
    }

    /** For a context whose window has messages to answer. */
    default void answerSystemMessages() {}

    @Override
    void close();
}
