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
    void linesRemovedAtTheEndAreNotedOnTheLast() {
        assertThat(LineChange.between("a\nb\nc", "a\nb")).isEqualTo(Map.of(1, AFTER_REMOVED));
    }
}
