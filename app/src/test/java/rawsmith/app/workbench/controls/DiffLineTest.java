package rawsmith.app.workbench.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiffLineTest {
    private static List<String> rows(String before, String after) {
        return DiffLine.between(before.replace(' ', '\n'), after.replace(' ', '\n')).stream()
                .map(row -> row.kind() + " " + row.before() + " " + row.after() + " " + row.text())
                .toList();
    }

    @Test
    void changesShowWithThreeLinesAroundThem() {
        assertThat(rows("a b c d e f g", "a b c d e X Y g"))
                .containsExactly(
                        "GAP 0 0 2 equal lines",
                        "SAME 3 3 c",
                        "SAME 4 4 d",
                        "SAME 5 5 e",
                        "REMOVED 6 0 f",
                        "ADDED 0 6 X",
                        "ADDED 0 7 Y",
                        "SAME 7 8 g");
    }

    @Test
    void aFinalNewlineIsADifference() {
        assertThat(rows("a", "a ")).containsExactly("SAME 1 1 a", "ADDED 0 2 ");
        assertThat(rows("a", "a")).isEmpty();
    }
}
