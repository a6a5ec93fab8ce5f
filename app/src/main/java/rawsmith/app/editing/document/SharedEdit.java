package rawsmith.app.editing.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Ties together the undo steps that one edit left in several documents. It names them by path, so it keeps none alive. */
final class SharedEdit {
    private final List<Path> files;

    SharedEdit(Collection<Path> files) {
        this.files = List.copyOf(files);
    }

    List<Path> files() {
        return files;
    }
}
