package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.workbench.controls.LazyTooltips;

class TipsJourneyTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aTooltipIsMadeWhenTheMouseComesAndThenFollowsItsText() {
        window.write("objects/creature_a.txt", "creature_a\n[OBJECT:CREATURE]\n");
        window.open("objects/creature_a.txt");
        Control counts = (Control) window.find("#problem-counts");
        assertThat(window.get(counts::getTooltip)).isNull();

        window.robot().moveTo(counts);
        window.await(() -> counts.getTooltip() != null);
        assertThat(window.get(() -> counts.getTooltip().getText())).isEqualTo("Show the problems");

        window.onFx(() -> LazyTooltips.set(counts, "Other words"));
        assertThat(window.get(() -> counts.getTooltip().getText())).isEqualTo("Other words");
        window.onFx(() -> LazyTooltips.set(counts, null));
        assertThat(window.get(counts::getTooltip)).isNull();
    }
}
