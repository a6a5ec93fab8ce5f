package rawsmith.app.base.store;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;

/** The tests of the settings again, on a disk that behaves as Windows does. */
class SettingsOnWindowsTest extends SettingsTest {
    /** Left open, since settings write their changes a moment later. */
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setAttributeViews("basic", "owner", "dos", "acl")
            .build());

    @BeforeEach
    void moveToThatDisk() throws IOException {
        folder = Files.createDirectories(disk.getPath("C:\\Users\\Urist\\AppData\\Roaming\\Rawsmith"));
    }
}
