package rawsmith.app.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.syntax.Span;

class EditsSinceCheckTest {
    private final EditsSinceCheck drift = new EditsSinceCheck();

    @Test
    void spansMoveWithTextTypedBeforeThem() {
        drift.add(new TextChange(2, "", "abc"));
        drift.add(new TextChange(0, "x", ""));

        assertThat(drift.untouched(new Span(10, 14))).isEqualTo(new Span(12, 16));
        assertThat(drift.back(12)).isEqualTo(10);
    }

    @Test
    void aSpanIsGoneOnceItsTextOrItsEdgeIsEdited() {
        drift.add(new TextChange(14, "", "S"));

        assertThat(drift.untouched(new Span(10, 14))).isNull();
        assertThat(drift.untouched(new Span(14, 18))).isNull();
        assertThat(drift.untouched(new Span(10, 13))).isEqualTo(new Span(10, 13));
    }
}
