package rawsmith.render.gl;

import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MAJOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MINOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK;
import static org.lwjgl.egl.EGL15.EGL_DEFAULT_DISPLAY;
import static org.lwjgl.egl.EGL15.EGL_NONE;
import static org.lwjgl.egl.EGL15.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL15.EGL_NO_DISPLAY;
import static org.lwjgl.egl.EGL15.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_API;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_BIT;
import static org.lwjgl.egl.EGL15.EGL_PBUFFER_BIT;
import static org.lwjgl.egl.EGL15.EGL_RENDERABLE_TYPE;
import static org.lwjgl.egl.EGL15.EGL_SURFACE_TYPE;

import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import rawsmith.render.RenderException;

/** Linux: an EGL context with no surface, which works with no display at all. */
final class EglContext implements GlContext {
    /** From EGL_MESA_platform_surfaceless, for which LWJGL has no constant. */
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    private final long display;
    private final long context;

    private EglContext(long display, long context) {
        this.display = display;
        this.context = context;
    }

    static GlContext open() throws RenderException {
        long display = initializedDisplay();
        long context = createContext(display);
        if (!EGL15.eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
            RenderException failure = failure("the driver cannot draw without a window");
            EGL15.eglDestroyContext(display, context);
            throw failure;
        }
        if (GL.getFunctionProvider() == null) {
            // Asking EGL for the functions spares us libGL, and with it the X libraries.
            GL.create(name -> EGL15.eglGetProcAddress(name));
        }
        return new EglContext(display, context);
    }

    @Override
    public void close() {
        // The display stays initialised: the whole process shares it.
        EGL15.eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        EGL15.eglDestroyContext(display, context);
        EGL15.eglReleaseThread();
    }

    private static long initializedDisplay() throws RenderException {
        // By the function itself: LWJGL reports its extension as absent even where Mesa lists it.
        long getPlatformDisplay = EGL.getCapabilities().eglGetPlatformDisplayEXT;
        if (getPlatformDisplay != MemoryUtil.NULL) {
            long surfaceless =
                    JNI.callPPP(PLATFORM_SURFACELESS, EGL_DEFAULT_DISPLAY, MemoryUtil.NULL, getPlatformDisplay);
            if (initialize(surfaceless)) {
                return surfaceless;
            }
        }
        long usual = EGL15.eglGetDisplay(EGL_DEFAULT_DISPLAY);
        if (initialize(usual)) {
            return usual;
        }
        throw failure("no graphics driver was found");
    }

    private static boolean initialize(long display) {
        return display != EGL_NO_DISPLAY && EGL15.eglInitialize(display, new int[1], new int[1]);
    }

    private static long createContext(long display) throws RenderException {
        int[] wanted = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
        int[] version = {
            EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_NONE
        };
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer config = stack.mallocPointer(1);
            int[] found = {0};
            if (!EGL15.eglBindAPI(EGL_OPENGL_API)
                    || !EGL15.eglChooseConfig(display, wanted, config, found)
                    || found[0] == 0) {
                throw failure("the driver has no desktop OpenGL");
            }
            long context = EGL15.eglCreateContext(display, config.get(0), EGL_NO_CONTEXT, version);
            if (context == EGL_NO_CONTEXT) {
                throw failure("the driver has no OpenGL 3.3");
            }
            return context;
        }
    }

    private static RenderException failure(String cause) {
        return new RenderException(cause + " (EGL status 0x" + Integer.toHexString(EGL15.eglGetError()) + ")");
    }
}
