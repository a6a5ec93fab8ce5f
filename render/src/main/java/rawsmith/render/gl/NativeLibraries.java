package rawsmith.render.gl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.system.Configuration;
import rawsmith.render.RenderException;

/** Tells LWJGL where to unpack its native libraries, before it loads any. */
final class NativeLibraries {
    private NativeLibraries() {}

    static void unpackInto(Path cache) throws RenderException {
        Path folder = cache.resolve("lwjgl-" + System.getProperty("os.arch")).toAbsolutePath();
        // Given a folder that it cannot use, LWJGL would try the temporary, working and home folders instead.
        if (!canRunFrom(folder)) {
            throw new RenderException("its libraries cannot be unpacked and run in " + folder);
        }
        Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(folder.toString());
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
    }

    private static boolean canRunFrom(Path folder) {
        try {
            Path probe = Files.createTempFile(Files.createDirectories(folder), "probe", null);
            boolean runnable = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            Files.delete(probe);
            return runnable;
        } catch (IOException e) {
            return false;
        }
    }
}
