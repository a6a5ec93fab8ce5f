package rawsmith.app.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes raw files for a command to read. */
final class ScratchMod {
    private ScratchMod() {}

    /** Writes NAME.txt in CP437. The body starts on line 3, after the header and the OBJECT token. */
    static Path raw(Path folder, String name, String objectType, String body) throws IOException {
        Files.createDirectories(folder);
        return Files.writeString(
                folder.resolve(name + ".txt"),
                name + "\n[OBJECT:" + objectType + "]\n" + body,
                Charset.forName("IBM437"));
    }
}
