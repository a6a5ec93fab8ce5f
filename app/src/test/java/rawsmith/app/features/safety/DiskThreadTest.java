package rawsmith.app.features.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class DiskThreadTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @Test
    void anErrorFailsItsOwnJobAndNoOther() throws Exception {
        FxToolkit.registerPrimaryStage();
        DiskThread thread = new DiskThread("test");
        assertThat(thread.submit(() -> {
                    throw new OutOfMemoryError("no room");
                }))
                .failsWithin(PATIENCE)
                .withThrowableThat()
                .withCauseInstanceOf(OutOfMemoryError.class);
        assertThat(thread.submit(() -> "next")).succeedsWithin(PATIENCE).isEqualTo("next");
        thread.close();
    }
}
