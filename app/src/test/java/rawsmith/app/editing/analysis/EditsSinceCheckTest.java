package rawsmith.app.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.syntax.Span;

class EditsSinceCheckTest {
    private final EditsSinceCheck editsSince = new EditsSinceCheck();

    @Test
    void spansMoveWithTextTypedBeforeThem() {
        editsSince.add(new TextChange(2, "", "abc"));
        editsSince.add(new TextChange(0, "x", ""));

        assertThat(editsSince.untouched(new Span(10, 14))).isEqualTo(new Span(12, 16));
        assertThat(editsSince.toAnalysed(12)).isEqualTo(10);
    }

    @Test
    void aSpanIsGoneOnceItsTextOrItsEdgeIsEdited() {
        editsSince.add(new TextChange(14, "", "S"));

        assertThat(editsSince.untouched(new Span(10, 14))).isNull();
        assertThat(editsSince.untouched(new Span(14, 18))).isNull();
        assertThat(editsSince.untouched(new Span(10, 13))).isEqualTo(new Span(10, 13));
    }
}
