package rawsmith.app.features.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

/** A preview can fill the editor's area or have a window of its own. */
class PreviewPlacesTest {
    @RegisterExtension
    final WindowHarness window =
            new WindowHarness(workbench -> new StudioFeature(new SharedStudio()).install(workbench));

    private SceneView picture;

    @BeforeEach
    void open() throws IOException {
        PaintedMod.write(window.mod());
        window.open(PaintedMod.GRAPHICS);
        window.run("view.sprite");
        window.caretAt("[LAYER:|BODY");
        picture = (SceneView) window.find(".sprite-tab .scene-view");
    }

    @Test
    void itFillsTheEditorsAreaUntilSomethingGoesToALine() {
        Region tab = (Region) window.find(".sprite-tab");
        double docked = window.get(tab::getWidth);

        window.run("view.preview.fill");
        window.await(() -> tab.getWidth() > 2 * docked);

        window.caretAt("[LAYER:|BIG");
        window.await(() -> tab.getWidth() == docked);
    }

    @Test
    void inItsOwnWindowItFollowsTheCaretAndClosingPutsItBack() {
        window.run("view.preview.window");
        Window own = window.get(() -> picture.getScene().getWindow());
        assertThat(own).isNotSameAs(window.stage());

        window.caretAt("[CORPSE:|");
        window.await(() -> picture.shown() != null && picture.shown().width() == 4);

        window.onFx(() -> own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST)));
        window.await(() -> window.stage().getScene().equals(picture.getScene()) && !own.isShowing());
    }

    @Test
    void itsWindowOpensAgainAtTheNextStart() {
        window.run("view.preview.window");
        window.stop();

        window.open(PaintedMod.GRAPHICS);

        Node tab = window.find(".sprite-tab");
        assertThat(window.get(() -> tab.getScene().getWindow())).isNotSameAs(window.stage());
    }
}
