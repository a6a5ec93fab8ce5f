package rawsmith.app.workbench.controls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import rawsmith.app.base.system.DesktopPrograms;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;

/** What every menu of a file offers, in the tree or on a tab. */
public final class PathActions {
    private PathActions() {}

    public static List<MenuItem> of(Path path, Tasks tasks) {
        return List.of(
                MenuItems.plain("Copy Path", () -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, path.toString()))),
                MenuItems.plain(
                        "Show in Folder",
                        () -> Futures.detach(tasks.run("Opening the folder", progress -> show(path)))));
    }

    private static Process show(Path path) throws IOException {
        // For a file inside a zip, the zip is the nearest thing that a file manager knows.
        Path onDisk = Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
        return DesktopPrograms.start(DesktopPrograms.here().showInFolder(onDisk));
    }
}
