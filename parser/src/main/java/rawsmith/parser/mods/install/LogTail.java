package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.FileStamp;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.text.TextFile;

/** The lines that are added to a log from now on. It only reads, since the game holds the file open. One thread. */
public final class LogTail {
    /** A game that repeats a complaint can write without end, so only so much of the latest is held. */
    static final int MOST_BYTES = 4 * Limits.MEGABYTE;

    private static final int LANDMARK_BYTES = 256;

    private final Path file;
    private long start;
    private byte[] landmark = {};
    private @Nullable FileStamp seen;
    private String lines = "";

    public LogTail(Path file) {
        this.file = file;
        try (SeekableByteChannel log = Files.newByteChannel(file)) {
            start = log.size();
            landmark = before(log, start);
        } catch (IOException notThereYet) {
            start = 0;
        }
    }

    /** All the whole lines that were added. If the log was emptied meanwhile, those that it holds now. */
    public String newLines() {
        try {
            FileStamp stamp = FileStamp.of(file);
            if (!stamp.equals(seen)) {
                lines = read();
                seen = stamp;
            }
        } catch (IOException absentOrBusy) {
            // The next look tries again.
        }
        return lines;
    }

    private String read() throws IOException {
        try (SeekableByteChannel log = Files.newByteChannel(file)) {
            long size = log.size();
            if (size < start || !Arrays.equals(landmark, before(log, start))) {
                start = 0;
                landmark = new byte[0];
            }
            long from = Math.max(start, size - MOST_BYTES);
            String text = TextFile.decode(between(log, from, size)).text();
            int first = from == start ? 0 : text.indexOf('\n') + 1;
            return text.substring(first, text.lastIndexOf('\n') + 1);
        }
    }

    private static byte[] before(SeekableByteChannel log, long end) throws IOException {
        return between(log, Math.max(0, end - LANDMARK_BYTES), end);
    }

    private static byte[] between(SeekableByteChannel log, long from, long to) throws IOException {
        return Channels.newInputStream(log.position(from)).readNBytes((int) (to - from));
    }
}
