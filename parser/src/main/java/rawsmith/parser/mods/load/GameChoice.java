package rawsmith.parser.mods.load;

import java.nio.file.Path;

/** What loads beneath the user's mods. */
public sealed interface GameChoice {
    /** The install, if one is found; else the bundled list of vanilla IDs. */
    GameChoice FIND = Standard.FIND;
    /** The bundled list, without looking for an install: the quick way to a first result. */
    GameChoice BUNDLED = Standard.BUNDLED;
    /** Nothing at all. */
    GameChoice NONE = Standard.NONE;

    /** An install, a folder of vanilla modules, a raw folder or a flat folder of raws. */
    record Folder(Path path) implements GameChoice {}

    /** The choices that need no path. */
    enum Standard implements GameChoice {
        FIND,
        BUNDLED,
        NONE
    }
}
