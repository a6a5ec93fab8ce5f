package rawsmith.render.gl;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import rawsmith.render.RenderException;

/** Windows: a context needs a window there, so this makes one and never shows it. */
final class GlfwContext implements GlContext {
    private final long window;

    private GlfwContext(long window) {
        this.window = window;
    }

    static GlContext open() throws RenderException {

        if (!GLFW.glfwInit()) {
            throw failure();
        }
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        long window = GLFW.glfwCreateWindow(1, 1, "OpenGL", MemoryUtil.NULL, MemoryUtil.NULL);
        if (window == MemoryUtil.NULL) {
            RenderException failure = failure();
            GLFW.glfwTerminate();
            throw failure;
        }
        GLFW.glfwMakeContextCurrent(window);
        if (GL.getFunctionProvider() == null) {
            GL.create();
        }
        return new GlfwContext(window);
    }

    @Override
    public void answerSystemMessages() {
        GLFW.glfwPollEvents();
    }

    @Override
    public void close() {
        GLFW.glfwMakeContextCurrent(MemoryUtil.NULL);
        GLFW.glfwDestroyWindow(window);
        GLFW.glfwTerminate();
    }

    private static RenderException failure() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            GLFW.glfwGetError(description);
            String cause = MemoryUtil.memUTF8Safe(description.get(0));
            return new RenderException(cause == null ? "the driver has no OpenGL 3.3" : cause);
        }
    }
}
