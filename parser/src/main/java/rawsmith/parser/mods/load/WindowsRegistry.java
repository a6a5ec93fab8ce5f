package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.Folders;

/** Reads text values from the registry, each key once. A key that cannot be read has no values. */
final class WindowsRegistry {
    private static final int PATIENCE_SECONDS = 5;
    private static final WindowsRegistry OF_THIS_MACHINE = new WindowsRegistry(WindowsRegistry::exportByRegExe);

    /** Gives a key as the bytes of a .reg file. */
    interface Exporter {
        byte[] export(String key) throws IOException, InterruptedException;
    }

    private final Exporter exporter;
    private final Map<String, String> exported = new HashMap<>();

    WindowsRegistry(Exporter exporter) {
        this.exporter = exporter;
    }

    static WindowsRegistry ofThisMachine() {
        return OF_THIS_MACHINE;
    }

    /** A .reg file has a line {@code [KEY]} for the key and each below it, and then {@code "Name"="value"}. */
    @Nullable
    String text(String key, String name) {
        String start = '"' + name + "\"=\"";
        boolean inKey = false;
        for (String line : export(key).split("\r\n", -1)) {
            if (line.startsWith("[")) {
                inKey = line.equalsIgnoreCase('[' + key + ']');
            } else if (inKey
                    && line.regionMatches(true, 0, start, 0, start.length())
                    && line.length() > start.length()) {
                return line.substring(start.length(), line.length() - 1).replace("\\\\", "\\");
            }
        }
        return null;
    }

    private synchronized String export(String key) {
        String text = exported.get(key);
        if (text == null) {
            try {
                text = new String(exporter.export(key), StandardCharsets.UTF_16LE);
            } catch (IOException absentOrForbidden) {
                text = "";
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
                return "";
            }
            exported.put(key, text);
        }
        return text;
    }

    /** "reg query" prints in the console's code page, which loses letters of a path. "reg export" writes UTF-16. */
    private static byte[] exportByRegExe(String key) throws IOException, InterruptedException {
        String windows = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
        Path folder = Files.createTempDirectory("rawsmith");
        Path file = folder.resolve("key.reg");
        try {
            Process reg = new ProcessBuilder(windows + "\\System32\\reg.exe", "export", key, file.toString(), "/y")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                reg.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } finally {
                reg.destroy();
            }
            return Files.readAllBytes(file);
        } finally {
            Folders.deleteTree(folder);
        }
    }
}
