package rawsmith.parser.mods.workspace;

import java.nio.file.Path;

/** What an image's header says, so that analysis needs no I/O. The size is 0 by 0 where it is unknown. */
public record ImageInfo(Path path, Status status, int width, int height) {
    /** Whether the image can be used, or why not. */
    public enum Status {
        READABLE,
        NOT_AN_IMAGE,
        UNREADABLE,
        TOO_LARGE,
        OUTSIDE_THE_MOD
    }
}
