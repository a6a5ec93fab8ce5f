package rawsmith.app.workbench.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class CountsTest {
    @Test
    void onlyOneIsSingular() {
        assertThat(Counts.of(0, "file")).isEqualTo("0 files");
        assertThat(Counts.of(1, "file")).isEqualTo("1 file");
        assertThat(Counts.of(1200, "file")).isEqualTo("1,200 files");
    }

    @Test
    void aLongListEndsWithWhatWasLeftOut() {
        assertThat(Counts.firstLines(Collections.nCopies(8, "a"))).isEqualTo("a\n".repeat(7) + "a");
        assertThat(Counts.firstLines(Collections.nCopies(11, "a"))).isEqualTo("a\n".repeat(8) + "and 3 more");
    }
}
