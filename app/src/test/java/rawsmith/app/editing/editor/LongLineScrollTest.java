package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.tasks.Frames;

class LongLineScrollTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aLongLineScrollsInStepsAndNeitherWrapsNorHidesTheCaret() {
        String start = "a long remark ".repeat(20);
        window.write("objects/creature_a.txt", "creature_a\n" + start + "end\n");
        window.open("objects/creature_a.txt");
        window.caretAt("end|");
        CodeArea area = window.get(() -> window.editor().area());
        Set<Double> scrolls = new HashSet<>();
        for (int key = 0; key < 30; key++) {
            window.robot().write('x');
            CompletableFuture<Boolean> drawn = new CompletableFuture<>();
            window.onFx(() -> Frames.afterNext(area.getScene(), () -> drawn.complete(true)));
            window.await(drawn::isDone);
            scrolls.add(window.get(area::getEstimatedScrollX));
        }
        assertThat(scrolls).hasSizeLessThan(10);
        assertThat(window.get(() -> area.getParagraphLinesCount(1))).isEqualTo(1);
        window.await(() -> area.localToScreen(area.getLayoutBounds())
                .contains(area.getCaretBounds().orElseThrow()));
        assertThat(window.text()).contains(start + "end" + "x".repeat(30) + "\n");

        window.onFx(() -> {
            area.insertText(area.getCaretPosition(), "\na short line");
            area.requestFollowCaret();
        });
        window.await(() -> area.getEstimatedScrollX() == 0);
    }

    @Test
    void aKeyInTheWidestLineKeepsTheWidthOfTheRows() {
        window.write("objects/creature_a.txt", "creature_a\n" + "a long remark ".repeat(20) + "end\n");
        window.open("objects/creature_a.txt");
        window.caretAt("end|");
        CodeArea area = window.get(() -> window.editor().area());
        Set<Double> widths = new HashSet<>();
        for (int key = 0; key < 6; key++) {
            window.robot().write('x');
            widths.add(window.get(() -> {
                area.layout();
                return area.totalWidthEstimateProperty().getValue();
            }));
        }
        assertThat(widths).hasSizeLessThan(3);
    }
}
