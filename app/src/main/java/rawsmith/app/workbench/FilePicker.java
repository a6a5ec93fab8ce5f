package rawsmith.app.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. Each is empty if the user cancels. */
public interface FilePicker {
    /** Offers the files that match a pattern such as {@code *.png}, or all if none is given. */
    Optional<Path> openFile(String title, @Nullable Path folder, String... patterns);

    Optional<Path> openFolder(String title, @Nullable Path folder);

    Optional<Path> saveFile(String title, @Nullable Path folder, String name);
}
