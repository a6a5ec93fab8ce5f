package rawsmith.render.gl;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import rawsmith.render.RenderException;

/** macOS: a CGL context, which needs neither a window nor the first thread. */
final class CglContext implements GlContext {
    /** kCGLOGLPVersion_3_2_Core, which stands for the newest core profile that the machine has. */
    private static final int CORE_PROFILE = 0x3200;

    private final long context;

    private CglContext(long context) {
        this.context = context;
    }

    static GlContext open() throws RenderException {
        // LWJGL finds the CGL functions in the OpenGL library, so that comes first.
        if (GL.getFunctionProvider() == null) {
            GL.create();
        }
        int[] attributes = {CGL.kCGLPFAOpenGLProfile, CORE_PROFILE, CGL.kCGLPFAAllowOfflineRenderers, 0};
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer format = stack.callocPointer(1);
            check(CGL.CGLChoosePixelFormat(attributes, format, new int[1]));
            if (format.get(0) == MemoryUtil.NULL) {
                throw new RenderException("this Mac has no OpenGL core profile");
            }
            PointerBuffer context = stack.callocPointer(1);
            int status = CGL.CGLCreateContext(format.get(0), MemoryUtil.NULL, context);
            CGL.CGLDestroyPixelFormat(format.get(0));
            check(status);
            check(CGL.CGLSetCurrentContext(context.get(0)));
            return new CglContext(context.get(0));
        }
    }

    @Override
    public void close() {
        CGL.CGLSetCurrentContext(MemoryUtil.NULL);
        CGL.CGLDestroyContext(context);
    }

    private static void check(int status) throws RenderException {
        if (status != 0) {
            throw new RenderException("CGL reports: " + CGL.CGLErrorString(status));
        }
    }
}
