package rawsmith.app.features.studio.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.drawing.scene.PixelRows.row;
import static rawsmith.app.features.studio.StudioRobot.color;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.StudioRobot;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.Images;

class SheetJourneyTest {
    private final SharedStudio sharedStudio = new SharedStudio();

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(sharedStudio));

    private final StudioRobot studio = new StudioRobot(window);
    private Path image;
    private String original;

    @BeforeEach
    void putTheCaretOnASprite() {
        image = studio.openMod();
        original = window.text();
        window.caretAt("[DEF|AULT");
        awaitTile(color(1, 1, 0));
    }

    @Test
    void theTileFollowsTheCaretAndUnsavedText() {
        window.caretAt("[CORP|SE");
        awaitPosition("2×2 tiles: 1:1 to 2:2");
        awaitTile(color(1, 1, 1));

        window.caretAt("MOTHS:|3:2");
        window.robot().type(KeyCode.DELETE).write("0");
        awaitPosition("Tile 8: column 0, row 2");
        awaitTile(color(1, 0, 2));

        window.robot().type(KeyCode.BACK_SPACE).write("9");
        awaitPosition("This sheet has no cell 9:2.");
    }

    @Test
    void aClickOnlyLooksUntilTheCellsAreUsed() {
        studio.click("sheet", 3, 2);
        awaitTile(color(1, 3, 2));
        UsesList uses = studio.find("cell-uses", UsesList.class);
        assertThat(window.get(() ->
                        uses.getItems().stream().map(use -> use.line().name()).toList()))
                .containsExactly("BOULDER_GRAPHICS");
        assertThat(window.text()).isEqualTo(original);

        studio.press("use-cells");
        awaitText("[DEFAULT:MOTHS:3:2:AS_IS]");
        window.run("edit.undo");
        assertThat(window.text()).isEqualTo(original);
    }

    @Test
    void withThePencilADragBecomesALargeImageUnlessItIsTooLarge() {
        studio.press("write-on-click");
        studio.drag("sheet", new Cells(0, 0, 4, 1));
        window.await(() -> window.notices().stream().anyMatch(notice -> notice.contains("at most 3x2")));
        assertThat(window.text()).isEqualTo(original);

        studio.drag("sheet", new Cells(0, 0, 3, 2));
        awaitText("[DEFAULT:MOTHS:LARGE_IMAGE:0:0:2:1:AS_IS]");
    }

    @Test
    void theKeyboardPicksACellOfAnotherPage() {
        ComboBox<?> pages = window.robot().lookup(".sheet-chooser .combo-box").query();
        window.onFx(() -> pages.getSelectionModel().select(1));
        awaitTile(color(3, 0, 0));
        window.onFx(studio.find("sheet", CellView.class).view()::requestFocus);
        window.robot().type(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ENTER);
        awaitText("[DEFAULT:SPARE:2:1:AS_IS]");
    }

    @Test
    void aTransformChangesThePictureAndTheUvsButNoFile() throws IOException {
        window.caretAt("[CORP|SE");
        awaitTile(color(1, 1, 1));
        studio.click("transforms", 1, 0);
        awaitTile(color(1, 2, 1));
        studio.press("copy-uvs");
        assertThat(window.get(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("0.25, 0.33333334,\n0.75, 0.33333334,\n0.75, 1.0,")
                .hasLineCount(6);
        assertThat(window.text()).isEqualTo(original);

        Path exported = window.mod().resolveSibling("exported.png");
        window.dialogs().answer("2×");
        window.dialogs().pick(exported);
        window.run("preview.export");
        window.await(() -> Files.exists(exported));
        assertThat(row(Images.read(exported), 0))
                .hasSize(64)
                .startsWith(color(1, 2, 1))
                .endsWith(color(1, 1, 1));
    }

    @Test
    void followsTheImageThroughAHalfWrittenAndAMissingFile() throws IOException {
        SceneView sheet = studio.find("sheet", CellView.class).view();
        Files.write(image, Arrays.copyOf(StudioRobot.sheet(2), 60));
        window.await(() -> sheet.message().contains("half written"));
        Files.write(image, StudioRobot.sheet(2));
        awaitTile(color(2, 1, 0));

        Files.delete(image);
        window.await(() -> sheet.message().contains("no such file"));
        Files.write(image, StudioRobot.sheet(4));
        awaitTile(color(4, 1, 0));
    }

    @Test
    void shadesExactlyTheCellsThatNothingUses() {
        studio.press("shade-unused");
        CellView sheet = studio.find("sheet", CellView.class);
        List<Cells> cells = List.of(
                Cells.single(0, 0), Cells.single(1, 0), Cells.single(2, 2), Cells.single(3, 1), Cells.single(3, 2));
        assertThat(window.get(() ->
                        cells.stream().filter(sheet.shadedProperty().get()).toList()))
                .containsExactly(Cells.single(0, 0), Cells.single(3, 1));
    }

    @Test
    void opensAnyImageAndLetsItGoAfterwards() throws IOException {
        Path loose = Files.write(window.mod().resolveSibling("loose.png"), StudioRobot.sheet(4));
        window.dialogs().pick(loose);
        window.run("sheet.open");
        awaitTile(color(4, 0, 0));
        window.caretAt("[CORP|SE");
        awaitTile(color(1, 1, 1));
        assertThat(window.get(() -> sharedStudio.of(window.workbench()).images().held()))
                .containsExactly(image);
    }

    @Test
    void aForcedRendererShowsTheSamePictureAndIsRemembered() {
        window.run("renderer.software");
        Button status = studio.find("renderer-status", Button.class);
        window.await(() -> status.getText().equals("Software"));
        awaitTile(color(1, 1, 0));
        assertThat(window.settings().get("renderer", "")).isEqualTo("software");
    }

    @Test
    void aHiddenTabLetsGoOfItsImageAndItsTextures() {
        Studio shared = window.get(() -> sharedStudio.of(window.workbench()));
        window.run("view.side.right");
        window.await(() -> shared.images().held().isEmpty()
                && shared.display().textureBytes().join() == 0);
    }

    private void awaitTile(int color) {
        studio.awaitColor("chosen-tile", 4, 4, color);
    }

    private void awaitPosition(String text) {
        Label position = studio.find("sheet-position", Label.class);
        window.await(() -> position.getText().equals(text));
    }

    private void awaitText(String token) {
        window.await(() -> window.editor().document().text().contains(token));
    }

    @Test
    void anotherModDoesNotInheritThePagesName() {
        window.write("../other/info.txt", "[ID:other]");
        window.open("../other/info.txt");
        ComboBox<?> pages = (ComboBox<?>) window.find(".sheet-chooser").lookup(".combo-box");
        window.await(() -> pages.getItems().isEmpty());
        assertThat(window.get(pages::getValue)).isNull();
        window.find("The chosen tile is shown here, with its transforms.");
    }
}
