package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

class LineWrapTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void linesWrapAtTheEdgeThoughAWiderOneWasShownBefore() {
        String text = "creature_a\n" + "wide ".repeat(300) + "\n".repeat(200) + "long ".repeat(100) + "\nend";
        window.write("objects/creature_a.txt", text);
        window.open("objects/creature_a.txt");
        CodeArea area = window.get(() -> window.editor().area());
        window.await(() -> area.totalWidthEstimateProperty().getValue() > 2 * area.getWidth());
        window.onFx(() -> area.showParagraphAtTop(195));
        window.await(() -> area.firstVisibleParToAllParIndex() > 100);

        window.run("view.wrap");

        window.await(() -> area.totalWidthEstimateProperty().getValue() <= area.getWidth());
        assertThat(window.get(area::firstVisibleParToAllParIndex)).isGreaterThan(100);
        assertThat(window.get(() -> area.getParagraphLinesCount(201))).isGreaterThan(1);
        assertThat(window.text()).isEqualTo(text);
    }

    @Test
    void theNumberOfAWrappedLineStandsBesideItsStart() {
        window.write("objects/creature_a.txt", "creature_a\n" + "wide ".repeat(200));
        window.open("objects/creature_a.txt");
        CodeArea area = window.get(() -> window.editor().area());

        window.run("view.wrap");

        window.await(() -> area.getParagraphLinesCount(1) > 2);
        Node number = window.get(() -> area.getParagraphGraphic(1).lookup(".line-number"));
        assertThat(window.get(() -> number.getBoundsInParent().getMinY())).isBetween(-1.0, 4.0);
    }
}
