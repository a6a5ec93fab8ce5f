package rawsmith.app.editing.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;

/** The user's own copy of the mod that comes with Rawsmith. */
public final class SampleMod {
    private static final String BUNDLED = "/rawsmith/app/bundled/sample-mod";
    private static final String WELCOME = "objects/creature_cave_moth.txt";

    private SampleMod() {}

    /** Makes the copy, or puts back files that it lacks, and returns the file to show first. Edited files are kept. */
    public static Path copyInto(Path data) throws IOException {
        Path copy = data.resolve("sample-mod");
        try (InputStream index = resource(".index")) {
            for (String name : new String(index.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                Path file = copy.resolve(name);
                if (!name.isBlank() && !Files.exists(file)) {
                    Files.createDirectories(file.getParent());
                    try (InputStream content = resource("/" + name)) {
                        AtomicSave.write(file, content.readAllBytes());
                    }
                }
            }
        } catch (IOException failure) {
            throw FileFault.of("copy the sample mod to", copy, failure);
        }
        return copy.resolve(WELCOME);
    }

    private static InputStream resource(String suffix) {
        return requireNonNull(SampleMod.class.getResourceAsStream(BUNDLED + suffix), suffix);
    }
}
