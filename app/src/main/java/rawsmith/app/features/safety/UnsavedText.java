package rawsmith.app.features.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;

/**
 * One entry of the journal. The text is kept as UTF-8, since it may hold characters that the file's encoding lacks.
 *
 * @param base the {@link #fingerprint} of the saved text that it was typed over
 */
record UnsavedText(Path path, String text, Encoding encoding, LineEnds lineEnds, String base, Instant time) {
    private static final String FORMAT = "rawsmith-journal 1";

    /** The saved text stays the same while its edits are journalled again and again. */
    private static final Map<TextFile, String> FINGERPRINTS = Collections.synchronizedMap(new WeakHashMap<>());

    static UnsavedText of(Path path, String text, TextFile format, TextFile saved) {
        return new UnsavedText(path, text, format.encoding(), format.lineEnds(), fingerprint(saved), Instant.now());
    }

    static UnsavedText read(Path entry) throws IOException {
        StoredRecord stored = StoredRecord.read(entry, FORMAT);
        try {
            return new UnsavedText(
                    Path.of(URI.create(stored.field("file"))),
                    new String(stored.body(), UTF_8),
                    Encoding.valueOf(stored.field("encoding")),
                    LineEnds.valueOf(stored.field("line-ends")),
                    stored.field("base"),
                    Instant.parse(stored.field("time")));
        } catch (IllegalArgumentException | FileSystemNotFoundException | DateTimeException damaged) {
            throw new FileFault("read", entry, "it is damaged");
        }
    }

    void write(Path entry) throws IOException {
        Map<String, String> fields = Map.of(
                "file", path.toUri().toASCIIString(),
                "encoding", encoding.name(),
                "line-ends", lineEnds.name(),
                "base", base,
                "time", time.toString());
        new StoredRecord(fields, text.getBytes(UTF_8)).write(entry, FORMAT);
    }

    /** The file with this text in it. Where line ends are mixed, lines keep the ends that they have on disk. */
    TextFile over(TextFile onDisk) {
        return onDisk.withText(text).withEncoding(encoding).withLineEnds(lineEnds);
    }

    boolean wasTypedOver(TextFile onDisk) {
        return base.equals(fingerprint(onDisk));
    }

    private static String fingerprint(TextFile file) {
        return FINGERPRINTS.computeIfAbsent(
                file, key -> UUID.nameUUIDFromBytes(key.text().getBytes(UTF_8)).toString());
    }
}
