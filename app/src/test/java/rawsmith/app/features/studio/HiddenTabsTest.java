package rawsmith.app.features.studio;

import java.io.IOException;
import java.lang.ref.WeakReference;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.checks.analysis.Analysis;

class HiddenTabsTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(new SharedStudio()));

    @Test
    void hiddenTabsLetGoOfAWorkspaceThatIsClosed() throws IOException {
        PaintedMod.write(window.mod());
        window.write("../other/info.txt", "[ID:other]");
        window.write("../other/objects/creature_other.txt", "creature_other\n[OBJECT:CREATURE]\n");
        window.open(PaintedMod.GRAPHICS);
        window.run("view.sprite");
        window.caretAt("[LAYER:|BODY");
        SceneView sprite = (SceneView) window.find(".sprite-tab .scene-view");
        window.await(() -> sprite.shown() != null);
        window.run("view.gallery");
        Label count = (Label) window.find("2 sprites, 1 with no art");
        window.run("view.sheet");
        WeakReference<Analysis> old = new WeakReference<>(window.awaitAnalysis());

        window.open("../other/objects/creature_other.txt");

        window.await(() -> sprite.shown() == null && count.getText().isEmpty());
        window.awaitCollected(old);
    }

    @Test
    void theListOfSheetsSaysSoWhenTheNextModHasNone() throws IOException {
        PaintedMod.write(window.mod());
        window.write("../other/info.txt", "[ID:other]");
        window.open(PaintedMod.GRAPHICS);
        ComboBox<?> pages = (ComboBox<?>) window.find(".sheet-chooser .combo-box");
        window.await(() -> pages.getValue() != null);

        window.open("../other/info.txt");

        window.await(() -> pages.getValue() == null);
        window.find("No tile pages");
    }
}
