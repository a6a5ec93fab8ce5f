package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import java.util.List;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.text.Bundled;

/**
 * What a command wants done. Nothing has been written yet, and the caller must not overwrite a file that has appeared
 * since the workspace was loaded.
 *
 * @param folders folders to make even if they stay empty
 * @param texts new text files, whose folders may not exist yet; code page 437 can store their text
 * @param images new images, likewise
 * @param edits changes to files of the workspace
 * @param show the file to open afterwards
 * @param caret where the caret belongs in that file once it is changed
 */
public record Changes(
        List<Path> folders, List<NewText> texts, List<NewImage> images, List<FileEdit> edits, Path show, int caret) {
    public record NewText(Path path, String text) {}

    /** A one-tile picture to paint over, so that a new tile page has something to show. */
    public record NewImage(Path path) {
        public byte[] bytes() {
            return Bundled.bytes(Changes.class, "placeholder.png");
        }
    }
}
