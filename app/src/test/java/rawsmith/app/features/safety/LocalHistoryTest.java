package rawsmith.app.features.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.base.store.PathKeys;

class LocalHistoryTest {
    private static final Path A = Path.of("a.txt");
    private static final Path B = Path.of("b.txt");

    @TempDir
    Path folder;

    private static void keep(LocalHistory history, Path file, String text, int second) throws IOException {
        history.keep(file, text.getBytes(ISO_8859_1), Instant.ofEpochSecond(second));
    }

    static List<String> texts(LocalHistory history, Path file) throws IOException {
        List<String> texts = new ArrayList<>();
        for (LocalHistory.Version version : history.versions(file)) {
            texts.add(new String(version.bytes(), ISO_8859_1));
        }
        return texts;
    }

    @Test
    void opensTheSampleOfFormatOne() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("history-1.version")) {
            Files.copy(
                    sample,
                    Files.createDirectory(folder.resolve(PathKeys.of(A))).resolve("5000-77.version"));
        }
        LocalHistory history = new LocalHistory(folder);
        assertThat(texts(history, A)).containsExactly("creature_moss\r\n\r\n[PREFSTRING:na\u008bve]\r\n");
        assertThat(history.versions(A).get(0).time()).isEqualTo(Instant.ofEpochSecond(5));
    }

    @Test
    void theNewestVersionsAreKeptInOrderWithoutRepeatsEvenIfTheClockGoesBack() throws IOException {
        LocalHistory history = new LocalHistory(folder, 3, 1_000_000);
        int second = 100;
        for (String text : List.of("1", "2", "\n\n", "\n\n", "")) {
            keep(history, A, text, second--);
        }
        assertThat(texts(history, A)).containsExactly("", "\n\n", "2");
    }

    @Test
    void theOldestOfAllFilesGoWhenTheStoreIsFull() throws IOException {
        LocalHistory history = new LocalHistory(folder, 50, 25_000);
        keep(history, A, "a".repeat(10_000), 1);
        keep(history, B, "b".repeat(10_000), 2);
        keep(history, B, "c".repeat(10_000), 3);
        assertThat(history.versions(A)).isEmpty();
        assertThat(history.versions(B)).hasSize(2);
    }

    @Test
    void aVersionIsAsOldAsItsKeepingWhateverTheFileWasDated() throws IOException {
        LocalHistory history = new LocalHistory(folder, 50, 25_000);
        keep(history, A, "a".repeat(10_000), 1000);
        Files.setLastModifiedTime(history.versions(A).get(0).stored(), FileTime.from(Instant.ofEpochSecond(1000)));
        keep(history, B, "b".repeat(10_000), 1);
        keep(history, B, "c".repeat(10_000), 2000);
        assertThat(history.versions(A)).isEmpty();
        assertThat(history.versions(B)).hasSize(2);
    }
}
