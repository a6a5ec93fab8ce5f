package rawsmith.app.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.text.Document;

/** What is loaded: the paths that the user opened, and the game beneath them. */
public interface Project {
    /** The mods, folders or lone files being edited, in load order. */
    ObservableValue<List<Path>> paths();

    /** The game's folder, chosen or found; null when there is none, or none yet. */
    ObservableValue<@Nullable Path> gameFolder();

    /** Where the user keeps mods, chosen or found; null when unknown. */
    ObservableValue<@Nullable Path> modsFolder();

    /** The settings that are kept with the open workspace; null while none is open. */
    ObservableValue<@Nullable Settings> workspaceSettings();

    /** False while the mods or the game are being read. */
    ObservableValue<Boolean> settled();

    /** Does what File > Open does with these files or folders. False if the user or a fault stopped it. */
    CompletableFuture<Boolean> open(List<Path> paths);

    /** Does what dropping these on the window does. */
    void drop(List<Path> paths);

    /** Reports that files were made, changed or deleted on disk, so that tree and analysis follow. */
    void filesChanged();

    /** From now on follows changes on disk, and names each document whose file another program may have changed. */
    void watchDisk(Consumer<Document> mayHaveChanged);

    /** Offers images that the user opens or picks in the tree to this viewer, since they are not text. */
    void setImageViewer(Consumer<Path> viewer);

    /** Gives an image that is dropped on the window by itself, while a mod is open, to this and not to the viewer. */
    void setImageImporter(Consumer<Path> importer);
}
