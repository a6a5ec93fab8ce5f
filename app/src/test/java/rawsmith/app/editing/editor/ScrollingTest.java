package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.syntax.Span;

class ScrollingTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aFarLineComesToRestBelowTheTopIfTheFrameFollowsAtOnce() {
        assertThat(placeAfterJump(area -> {})).isBetween(0.25, 0.5);
    }

    @Test
    void aFarLineStaysThereIfItsSurroundingsAreColouredBeforeTheFrame() {
        assertThat(placeAfterJump(area -> area.setStyle(0, area.getLength(), List.of("raw-text"))))
                .isBetween(0.25, 0.5);
    }

    /** How far down the area the line ends up, from 0 to 1. */
    private double placeAfterJump(Consumer<CodeArea> beforeTheFrame) {
        window.write("objects/creature_long.txt", "creature_long\n[OBJECT:CREATURE]\n" + "a remark\n".repeat(400));
        window.open("objects/creature_long.txt");
        FoldingArea area = window.editor().area();
        return window.get(() -> {
            Scrolling.select(area, Span.at(area.getAbsolutePosition(200, 0)));
            beforeTheFrame.accept(area);
            area.getScene().getRoot().layout();
            return area.allParToVisibleParIndex(200).orElseThrow()
                    / (double) area.getVisibleParagraphs().size();
        });
    }
}
