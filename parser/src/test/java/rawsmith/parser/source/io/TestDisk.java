package rawsmith.parser.source.io;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** Gives a test a real folder, or, in a subclass marked {@link Windows}, one on a disk that behaves as Windows does. */
public final class TestDisk implements TempDirFactory {
    /** Drive letters, backslashes, names that ignore letter case, forbidden characters and access control lists. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Windows {}

    private FileSystem inMemory;

    public static FileSystem windows() {
        return Jimfs.newFileSystem(Configuration.windows().toBuilder()
                .setRoots("C:\\", "D:\\", "E:\\", "\\\\nas\\games\\")
                .setAttributeViews("basic", "owner", "dos", "acl")
                .build());
    }

    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
        if (!context.getRequiredTestClass().isAnnotationPresent(Windows.class)) {
            return Files.createTempDirectory("junit-");
        }
        inMemory = windows();
        return Files.createDirectories(inMemory.getPath("D:\\Urist's Files"));
    }

    @Override
    public void close() throws IOException {
        if (inMemory != null) {
            inMemory.close();
        }
    }
}
