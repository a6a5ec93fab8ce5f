package rawsmith.parser.source.text;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.source.text.LineChange.ADDED;
import static rawsmith.parser.source.text.LineChange.AFTER_REMOVED;
import static rawsmith.parser.source.text.LineChange.CHANGED;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LineChangeTest {
    @Test
    void tellsAddedChangedAndRemovedLinesApart() {
        assertThat(LineChange.between("a\nb\nc\nd\ne", "a\nB\nnew\nc\ne"))
                .isEqualTo(Map.of(1, CHANGED, 2, ADDED, 4, AFTER_REMOVED));
    }

    @Test
    void aChangeFarDownIsCountedFromTheTop() {
        String top = "a\n\nb\nc\nd\n";
        String end = "\nx\ny\nz\n";
        assertThat(LineChange.between(top + "old" + end, top + "older" + end)).isEqualTo(Map.of(5, CHANGED));
        assertThat(LineChange.between(top + "old" + end, top + "old\nnew" + end))
                .isEqualTo(Map.of(6, ADDED));
        assertThat(LineChange.between(top + "old\ngone" + end, top + "old" + end))
                .isEqualTo(Map.of(6, AFTER_REMOVED));
        assertThat(LineChange.between(top, top + "new")).isEqualTo(Map.of(5, CHANGED));
        assertThat(LineChange.between("gone\n" + top, top)).isEqualTo(Map.of(0, AFTER_REMOVED));
        assertThat(LineChange.between(top, top)).isEmpty();
    }

    @Test
    void linesRemovedAtTheEndAreNotedOnTheLast() {
        assertThat(LineChange.between("a\nb\nc", "a\nb")).isEqualTo(Map.of(1, AFTER_REMOVED));
    }
}
