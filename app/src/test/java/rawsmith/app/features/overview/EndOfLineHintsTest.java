package rawsmith.app.features.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class EndOfLineHintsTest {
    private static final String STONE =
            "inorganic_trial\n\n[OBJECT:INORGANIC]\n[INORGANIC:MOSS]\n[MELTING_POINT:12768]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new OverviewFeature(new SharedStudio()));

    @BeforeEach
    void openAStone() {
        window.write("objects/inorganic_trial.txt", STONE + "\n".repeat(300) + "[SOLID_DENSITY:7850]\n");
        window.open("objects/inorganic_trial.txt");
        awaitHints("1,538 °C");
    }

    private List<Text> hints() {
        return window.stage().getScene().getRoot().lookupAll(".line-hint").stream()
                .filter(Node::isVisible)
                .map(Text.class::cast)
                .toList();
    }

    private void awaitHints(String... texts) {
        window.await(() -> hints().stream().map(Text::getText).toList().equals(List.of(texts)));
    }

    private boolean standsAfter(int end) {
        Bounds letter =
                window.editor().area().getCharacterBoundsOnScreen(end - 1, end).orElseThrow();
        return hints().stream()
                .map(hint -> hint.localToScreen(hint.getLayoutBounds()))
                .anyMatch(hint ->
                        hint.getMinX() > letter.getMaxX() && Math.abs(hint.getCenterY() - letter.getCenterY()) < 3);
    }

    @Test
    void aHintStandsAfterItsLineAndMovesWithIt() {
        window.await(() -> standsAfter(STONE.length() - 1));
        window.onFx(() -> window.editor().area().insertText(STONE.indexOf("[INORGANIC:"), "\n\n"));
        window.await(() -> standsAfter(STONE.length() + 1));
        assertThat(window.text()).doesNotContain("°C");
    }

    @Test
    void followsAnEditAndScrolling() {
        int number = STONE.indexOf("12768");
        window.onFx(() -> window.editor().area().replaceText(number, number + 5, "10900"));
        awaitHints("500 °C");
        window.onFx(() -> window.editor().area().showParagraphAtBottom(306));
        awaitHints("7.85 g/cm³");
    }

    @Test
    void theViewMenuSwitchesThemAndRemembers() {
        window.run("view.hints");
        awaitHints();
        assertThat(window.settings().get("editor.hints", true)).isFalse();
        window.run("view.hints");
        awaitHints("1,538 °C");
    }
}
