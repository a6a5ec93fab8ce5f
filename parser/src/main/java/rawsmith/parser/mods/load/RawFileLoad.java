package rawsmith.parser.mods.load;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.load.ModFiles.Claim;
import rawsmith.parser.mods.workspace.MisnamedInfo;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;

/** The job of reading and parsing one text file, and its result. */
final class RawFileLoad implements Runnable {
    private static final int BINARY_SAMPLE = 4096;
    private static final int ZEROS_IN_BINARY = 3;

    private final FileEntry entry;
    private final Claim claim;
    private final String relativePath;
    private final boolean reported;
    private @Nullable RawFileLoad earlier;
    private @Nullable RawFile file;

    RawFileLoad(FoundMod site, ModFiles.Text text, @Nullable RawFileLoad earlier) {
        this.entry = text.entry();
        this.claim = text.claim();
        this.relativePath = site.relativePath(entry.path());
        this.reported = site.reports(entry.path());
        this.earlier = earlier;
    }

    @Override
    public void run() {
        RawFileLoad before = earlier;
        earlier = null;
        RawFile old = before == null ? null : before.file;
        if (before == null
                || old == null
                || old.reported() != reported
                || !old.relativePath().equals(relativePath)) {
            file = RawFile.parse(entry.path(), relativePath, read(), reported);
        } else if (before.entry.stamp() == entry.stamp() && old.content().whyUnreadable() == null) {
            file = old;
        } else {
            TextFile content = read();
            file = content.equals(old.content()) ? old : old.withContent(content);
        }
    }

    private TextFile read() {
        try {
            TextFile content = TextFiles.read(entry.path());
            return isBinary(content) ? TextFile.unreadable("it is not a text file") : content;
        } catch (IOException failure) {
            return TextFile.unreadable(FileFault.reasonFor(failure));
        }
    }

    /** A picture or the like under a raw's name, whose "tokens" would be a flood of noise. Padding does not count. */
    private static boolean isBinary(TextFile content) {
        String text = content.text();
        int end = content.isPlain() ? 0 : Math.min(text.length(), BINARY_SAMPLE);
        int zeros = 0;
        for (int i = 1; i < end; i++) {
            zeros += text.charAt(i - 1) == 0 && text.charAt(i) > 0 ? 1 : 0;
        }
        return zeros >= ZEROS_IN_BINARY;
    }

    /** The file, or null if it turned out to be notes, a licence or the like. Fails if the user named it in vain. */
    @Nullable
    RawFile result() throws FileFault {
        RawFile read = file;
        if (read == null) {
            return null;
        }
        String fault = read.content().whyUnreadable();
        if (fault != null && claim == Claim.NAMED) {
            throw new FileFault("read", entry.path(), fault);
        }
        boolean declaresObjects = read.text().contains("[OBJECT:");
        boolean isRaw = claim == Claim.ASTRAY
                ? (declaresObjects && hasRawName())
                        || (MisnamedInfo.is(relativePath) && read.text().contains("[ID:"))
                : claim != Claim.IN_PLACE || declaresObjects || hasRawName();
        return isRaw ? read : null;
    }

    private boolean hasRawName() {
        return Schema.get().typeOfName(entry.name().toLowerCase(Locale.ROOT)) != null;
    }
}
