package rawsmith.parser.live;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;

/** Hears, on the host's thread, what a {@link LiveWorkspace} has loaded. */
public interface LiveListener {
    /** The files as they are on disk have changed. Null while there are none, after a switch to other mods. */
    default void loaded(@Nullable Workspace onDisk) {}

    /** Where the game and the user's mods turned out to be; null for what is unknown. */
    default void foldersFound(@Nullable Path game, @Nullable Path mods) {}

    /** False when a load starts, and true when none is under way any more. */
    default void settledChanged(boolean settled) {}
}
