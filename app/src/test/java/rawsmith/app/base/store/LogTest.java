package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    @Test
    void aFailureIsLoggedWithItsTrace() {
        Log.failure("A check broke", new IllegalStateException("cave-in"));
        assertThat(Log.file()).content().contains("A check broke", "cave-in", "LogTest");
    }

    @Test
    void aFullLogIsMovedAside(@TempDir Path folder) {
        Path log = folder.resolve("rawsmith.log");
        Log.append(log, "x".repeat(Log.MAX_BYTES));
        Log.append(log, "next");
        assertThat(log).content().endsWith("next").hasSizeLessThan(100);
        assertThat(folder.resolve("rawsmith.log.old")).content().endsWith("xxx");
    }
}
