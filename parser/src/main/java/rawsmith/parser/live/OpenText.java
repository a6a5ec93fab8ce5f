package rawsmith.parser.live;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.text.TextFile;

/** A file's text as an editor holds it. It is asked on the host's thread, once for each round of checking. */
public interface OpenText {
    String text();

    /** Carries the encoding and line ends that a save will use; null for those of the file on disk. */
    @Nullable
    TextFile format();
}
