package rawsmith.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shortcut is Control here and Command on macOS, so a test that presses Control for it passes here and fails there. */
class KeysInTestsTest {
    private static final Pattern BOUND = Pattern.compile("\"Ctrl\\+([\\w +]+)\"");
    private static final Pattern PRESSED =
            Pattern.compile("\\bCONTROL(?:_DOWN)?((?:,\\s*(?:Key\\w+\\.)?[A-Z_0-9]+)*)\\)");

    @Test
    void controlIsPressedOnlyForWhatIsBoundToControlEverywhere() throws IOException {
        List<String> bound = new ArrayList<>();
        for (Path source : sources("main")) {
            BOUND.matcher(Files.readString(source)).results().forEach(keys -> bound.add(plain(keys.group(1))));
        }
        List<String> wrong = new ArrayList<>();
        for (Path source : sources("test")) {
            PRESSED.matcher(Files.readString(source))
                    .results()
                    .filter(keys -> !bound.contains(plain(keys.group(1))))
                    .forEach(keys -> wrong.add(source.getFileName() + ": " + keys.group()));
        }
        assertThat(bound).contains("TAB");
        assertThat(wrong).as("these should press SHORTCUT").isEmpty();
    }

    private static String plain(String keys) {
        return keys.replaceAll("Key\\w+\\.|[\\W_]", "").toUpperCase(Locale.ROOT);
    }

    private static List<Path> sources(String kind) throws IOException {
        try (Stream<Path> files = Files.walk(AppCorpus.PROJECT.resolve("app/src/" + kind + "/java"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
