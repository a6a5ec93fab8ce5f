package rawsmith.parser.mods.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogTailTest {
    @TempDir
    Path folder;

    @Test
    void itGivesOnlyWholeNewLines() throws IOException {
        Path log = Files.writeString(folder.resolve("errorlog.txt"), "old\r\n");
        LogTail tail = new LogTail(log);
        assertThat(tail.newLines()).isEmpty();
        Files.writeString(log, "one\r\ntw", StandardOpenOption.APPEND);
        assertThat(tail.newLines()).isEqualTo("one\n");
        Files.writeString(log, "o\r\n", StandardOpenOption.APPEND);
        assertThat(tail.newLines()).isEqualTo("one\ntwo\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n", "longer than what was there\n"})
    void aLogThatWasEmptiedIsReadFromItsStart(String text) throws IOException {
        Path log = Files.writeString(folder.resolve("errorlog.txt"), "an old line\n");
        LogTail tail = new LogTail(log);
        Files.writeString(log, text);
        assertThat(tail.newLines()).isEqualTo(text);
    }

    @Test
    void ofAnEndlessLogThatAppearsLaterOnlyTheLatestIsHeld() throws IOException {
        Path log = folder.resolve("errorlog.txt");
        LogTail tail = new LogTail(log);
        assertThat(tail.newLines()).isEmpty();
        Files.writeString(log, "again and again\n".repeat(LogTail.MOST_BYTES / 10) + "last\n");
        assertThat(tail.newLines())
                .hasSizeLessThanOrEqualTo(LogTail.MOST_BYTES)
                .startsWith("again and")
                .endsWith("last\n");
    }
}
