package rawsmith.app.features.studio.glyph;

import java.util.Arrays;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.StudioRobot;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class GlyphJourneyTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(new SharedStudio()));

    private final StudioRobot studio = new StudioRobot(window);

    @Test
    void drawsTheGlyphInTheUsersStyleAndThePickersRewriteIt() {
        int[] white = new int[128 * 128];
        Arrays.fill(white, 0xFFFFFFFF);
        window.settings()
                .put(
                        "glyphs.tileset",
                        window.write("../solid.png", Images.toPng(PixelImage.wrap(128, 128, white)))
                                .toString());
        window.settings()
                .put(
                        "glyphs.colors",
                        window.write("../colors.txt", "[LCYAN_R:1]\n[LCYAN_G:2]\n[LCYAN_B:3]")
                                .toString());
        window.write(
                "objects/creature_moth.txt",
                "creature_moth\n[OBJECT:CREATURE]\n[CREATURE:MOTH]\n[CREATURE_TILE:'m'][COLOR:3:0:1]\n");
        window.open("objects/creature_moth.txt");
        window.caretAt("CREATURE_|TILE");
        studio.awaitColor("glyph-picture", 0, 0, 0xFF010203);

        studio.click("glyph-table", 'M' % 16, 'M' / 16);
        awaitText("[CREATURE_TILE:'M'][COLOR:3:0:1]");
        window.robot().clickOn((Node node) -> "Foreground: red".equals(node.getAccessibleText()));
        awaitText("[CREATURE_TILE:'M'][COLOR:4:0:0]");
        studio.awaitColor("glyph-picture", 0, 0, 0xFFFF113A);
    }

    private void awaitText(String tokens) {
        window.await(() -> window.editor().document().text().contains(tokens));
    }
}
