package rawsmith.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files of the project that a test writes. With -Drawsmith.regenerate=true it does; otherwise it checks for drift. */
public final class GeneratedRaws {
    private GeneratedRaws() {}

    /** A path from the top of the project. */
    public static Path path(String relative) {
        return Path.of(System.getProperty("rawsmith.root", ".")).resolve(relative);
    }

    public static void keepCurrent(String relative, String text) throws IOException {
        Path file = path(relative);
        if (Boolean.getBoolean("rawsmith.regenerate")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file).lines().toList())
                .as("%s, which -Drawsmith.regenerate=true brings up to date", relative)
                .isEqualTo(text.lines().toList());
    }
}
