package rawsmith.app.features.safety;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;

/**
 * The layout of journal and history files: a line with the format and its version, lines of {@code name: value}, an
 * empty line, then the content as it is, so that it can be rescued with any editor.
 */
final class StoredRecord {
    private final Map<String, String> fields;
    private final byte[] body;

    /** The fields must be ASCII, on one line each. */
    StoredRecord(Map<String, String> fields, byte[] body) {
        this.fields = new TreeMap<>(fields);
        this.body = body;
    }

    /** Fails unless the first line is {@code format}, as it is not in a damaged file or one of another version. */
    static StoredRecord read(Path file, String format) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int end = 0;
        while (end + 1 < bytes.length && (bytes[end] != '\n' || bytes[end + 1] != '\n')) {
            end++;
        }
        String[] lines = new String(bytes, 0, end, US_ASCII).split("\n", -1);
        if (end + 1 >= bytes.length || !lines[0].equals(format)) {
            throw new FileFault("read", file, "it is damaged, or a newer Rawsmith wrote it");
        }
        Map<String, String> fields = new TreeMap<>();
        for (String line : lines) {
            String[] parts = line.split(": ", 2);
            if (parts.length == 2) {
                fields.put(parts[0], parts[1]);
            }
        }
        return new StoredRecord(fields, Arrays.copyOfRange(bytes, end + 2, bytes.length));
    }

    void write(Path file, String format) throws IOException {
        StringBuilder head = new StringBuilder(format).append('\n');
        fields.forEach(
                (name, value) -> head.append(name).append(": ").append(value).append('\n'));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(head.append('\n').toString().getBytes(US_ASCII));
        bytes.writeBytes(body);
        Files.createDirectories(file.getParent());
        AtomicSave.write(file, bytes.toByteArray());
    }

    /** Empty if absent. */
    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    byte[] body() {
        return body;
    }
}
