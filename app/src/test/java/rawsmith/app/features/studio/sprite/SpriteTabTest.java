package rawsmith.app.features.studio.sprite;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.drawing.scene.PaintedMod.BLUE;
import static rawsmith.app.drawing.scene.PaintedMod.GREEN;
import static rawsmith.app.drawing.scene.PaintedMod.RED;
import static rawsmith.app.drawing.scene.PaintedMod.WHITE;
import static rawsmith.app.drawing.scene.PixelRows.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.software.SoftwareRenderer;

class SpriteTabTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(new SharedStudio()));

    @BeforeEach
    void open() throws IOException {
        PaintedMod.write(window.mod());
        window.open(PaintedMod.GRAPHICS);
        window.run("view.sprite");
        window.caretAt("[LAYER:|BODY");
        awaitBottomRow(RED, RED);
    }

    @Test
    void followsTheCaretAndUnsavedText() {
        window.caretAt("[CORPSE:|");
        awaitBottomRow(GREEN, GREEN, BLUE, BLUE);
        window.caretAt("[LAYER:BODY:ART:|0");
        window.robot().type(KeyCode.DELETE, KeyCode.DIGIT2);
        awaitBottomRow(BLUE, BLUE);
        window.caretAt("[TILE_DIM");
        window.await(() -> picture().message().startsWith("Put the caret"));
    }

    @Test
    void theFormChangesTheIndividual() {
        window.onFx(() -> control(ComboBox.class, "caste").getSelectionModel().select(1));
        awaitBottomRow(GREEN, GREEN);
        window.onFx(() -> control(CheckBox.class, "ghost").fire());
        awaitBottomRow(WHITE, WHITE);
        window.onFx(() -> {
            CheckMenuItem cap = (CheckMenuItem)
                    control(MenuButton.class, "HEAD HELM").getItems().get(0);
            cap.setSelected(true);
            cap.fire();
        });
        awaitBottomRow(0, WHITE, WHITE);
        window.onFx(() -> control(Button.class, "Back to a plain individual").fire());
        awaitBottomRow(RED, RED);
    }

    @Test
    void theLayerListGivesReasonsAndGoesToTheLine() {
        window.click(".detail-switch", "Layers");
        window.await(() -> reason("needs ghost") != null);
        window.onFx(() -> reason("needs ghost").fire());
        window.await(() -> textAtCaret().contains("CONDITION_GHOST"));
        awaitCaption("PALE is drawn. Changed for it: ghost.");

        window.robot().clickOn(window.get(() -> all(".layer-name")
                .filter(node -> node instanceof Label label && label.getText().equals("BIG"))
                .findFirst()
                .orElseThrow()));
        window.await(() -> textAtCaret().contains("[LAYER:BIG"));
    }

    @Test
    void eachLayerAtTheCaretIsSolvedFromTheUsersOwnAnswers() {
        window.caretAt("[CONDITION_|GHOST");
        awaitBottomRow(WHITE, WHITE);
        assertThat(window.get(() -> control(CheckBox.class, "ghost").isSelected()))
                .isTrue();

        window.caretAt("[LAYER:|HAT");
        awaitBottomRow(0, RED, RED);
        awaitCaption("HAT is drawn. Changed for it: with ITEM_HELM_CAP.");
    }

    @Test
    void anAnswerThatHidesTheLayerStandsUntilTheUserAsksForIt() {
        window.onFx(() -> control(CheckBox.class, "ghost").fire());
        awaitCaption("BODY is not drawn: PALE comes first in the group.");

        window.click("Show it");

        awaitBottomRow(RED, RED);
        awaitCaption("BODY is drawn. Changed for it: not ghost.");
    }

    @Test
    void aLayerThatNobodyHasLeadsToWhatIsInTheWay() {
        window.caretAt("[CONDITION_CASTE:GREAT]|");
        window.robot().eraseText("[CONDITION_CASTE:GREAT]".length());
        window.await(
                () -> !window.text().contains("[CONDITION_CASTE") && caption().startsWith("BIG"));
        window.caretAt("[LAYER:|BODY");
        window.await(() -> caption().startsWith("Nobody has BODY drawn"));

        window.click("Go there");

        window.await(() -> textAtCaret().contains("[LAYER:BIG"));
    }

    @Test
    void aLayerCanBeIsolatedAndFlashed() {
        window.caretAt("[LAYER:|HAT");
        awaitBottomRow(0, RED, RED);
        window.onFx(() ->
                control(ToggleButton.class, "Isolate the layer at the caret").fire());
        awaitBottomRow(0, 0, 0);

        window.caretAt("[LAYER:|BIG");
        awaitBottomRow(GREEN, GREEN);
        assertThat(window.get(() -> {
                    control(ToggleButton.class, "Flash the layer at the caret").fire();
                    return bottomRow();
                }))
                .containsExactly(WHITE, WHITE);
        awaitBottomRow(GREEN, GREEN);
    }

    @Test
    void aClickOnAPixelGoesToItsLayerAndKeepsTheIndividual() {
        window.caretAt("[LAYER:|HAT");
        awaitBottomRow(0, RED, RED);

        window.robot().clickOn(pixel(2, 3));
        awaitCaption("BODY is drawn.");
        assertThat(textAtCaret()).contains("[LAYER:BODY");

        window.robot().clickOn(pixel(0, 0));
        window.await(() -> textAtCaret().contains("[LAYER:HAT"));
    }

    @Test
    void aRowOfThePaletteRecoloursAllButThePixelsThatAreSlightlyOff() {
        int nearlyRed = 0xFFFC0200;
        int[] art = new int[16];
        Arrays.fill(art, RED);
        art[9] = nearlyRed;
        window.write(PaintedMod.ART, Images.toPng(PixelImage.wrap(8, 2, art)));
        window.click(".detail-switch", "Palette");
        window.find("0  as painted");
        window.find("2  ghost");
        awaitBottomRow(RED, 0xFFFF00FF);

        window.robot().moveTo(pixel(1, 1));
        window.find("The pixel at 1, 1 of art.png is #FC0200. The palette has #FF0000.");
        window.click("1 pixel slightly off");
        window.click(".palette-rows", "1  ");

        awaitBottomRow(BLUE, nearlyRed);
    }

    @Test
    void anItemTakesTheColourOfTheChosenMaterial() {
        window.write("../items/info.txt", "[ID:items]");
        window.write("../items/graphics/art.png", PaintedMod.cells(RED));
        window.write("../items/graphics/rows.png", Images.toPng(PixelImage.wrap(1, 3, new int[] {RED, BLUE, WHITE})));
        window.write(
                "../items/graphics/palette_a.txt",
                "palette_a\n[OBJECT:PALETTE]\n[PALETTE:DEFAULT][FILE:rows.png]\n[PALETTE_COLOR:AZURE:1]\n[PALETTE_COLOR:PEARL:2]");
        window.write(
                "../items/objects/inorganic_a.txt",
                "inorganic_a\n[OBJECT:INORGANIC]\n[INORGANIC:COBALT][IS_METAL][STATE_COLOR:ALL_SOLID:AZURE]");
        window.write(
                "../items/graphics/graphics_a.txt",
                """
   graphics_a
   [OBJECT:GRAPHICS]
   [TILE_PAGE:ART][FILE:art.png][TILE_DIM:2:2][PAGE_DIM:1:1]
   [HELM_GRAPHICS:ART:0:0:ITEM_HELM_CAP]
   """);
        window.open("../items/graphics/graphics_a.txt");
        window.caretAt("[HELM_|GRAPHICS");

        window.click("COBALT · azure");
        awaitBottomRow(BLUE, BLUE);

        window.open("../items/graphics/palette_a.txt");
        window.caretAt("[PALETTE_COLOR:|PEARL");
        awaitBottomRow(WHITE, WHITE);
    }

    @Test
    void theCrowdIsExportedAsAContactSheet() throws IOException {
        Path file = window.mod().resolveSibling("crowd.png");
        window.click("Shuffle");
        window.find(".crowd");
        window.dialogs().answer("Actual size");
        window.dialogs().pick(file);

        window.onFx(() -> control(Button.class, "Export the whole crowd as a contact sheet")
                .fire());

        window.await(() -> Files.exists(file));
        PixelImage sheet = Images.read(file);
        for (int at = 0; at < SpriteComposer.CROWD; at++) {
            assertThat(sheet.argb((2 * (at % 6) + 1) * sheet.width() / 12, (at / 6 + 1) * sheet.height() / 4 - 3))
                    .isIn(RED, GREEN, WHITE);
        }
    }

    @Test
    void shuffleOffersIndividualsToAdopt() {
        window.onFx(() ->
                control(Button.class, "Show a row of possible individuals").fire());
        window.await(() -> all(".crowd .thumbnail").anyMatch(node -> ((Thumbnail) node).image() != null));
        Thumbnail first = (Thumbnail)
                window.get(() -> control(Button.class, "Describe individual 1").getGraphic());
        window.await(() -> first.image() != null);
        int color = window.get(() -> first.image()
                .getPixelReader()
                .getArgb((int) first.image().getWidth() - 1, (int) first.image().getHeight() - 1));
        window.onFx(() -> control(Button.class, "Describe individual 1").fire());
        window.await(() -> bottomRow()[bottomRow().length - 1] == color);
    }

    @Test
    void anotherVariantCanBeChosenAndExported() throws IOException {
        window.onFx(() -> control(ComboBox.class, "Which sprite to show")
                .getSelectionModel()
                .select(0));
        awaitBottomRow(GREEN, GREEN, BLUE, BLUE);
        Path file = window.mod().resolveSibling("corpse.png");
        window.dialogs().answer("Actual size");
        window.dialogs().pick(file);
        window.run("preview.export");
        window.await(() -> Files.exists(file));
        assertThat(row(Images.read(file), 0)).containsExactly(GREEN, GREEN, BLUE, BLUE);
    }

    @Test
    void aBrokenImageShowsAMessageAndRecovers() {
        window.write(PaintedMod.ART, Arrays.copyOf(PaintedMod.cells(WHITE, GREEN, BLUE, 0), 40));
        window.await(() -> picture().message().contains("art.png"));
        window.write(PaintedMod.ART, PaintedMod.cells(WHITE, GREEN, BLUE, 0));
        awaitBottomRow(WHITE, WHITE);
    }

    private Point2D pixel(int x, int y) {
        window.find(".sprite-tab .scene-view");
        window.await(
                () -> picture().frameProperty().get().scene().equals(picture().shown()));
        return window.get(() -> {
            Frame frame = picture().frameProperty().get();
            return picture().localToScreen(frame.localX(x) + 5, frame.localY(y) + 5);
        });
    }

    private String caption() {
        return ((Label) find(".sprite-caption")).getText();
    }

    private void awaitCaption(String text) {
        window.await(() -> caption().equals(text));
    }

    private void awaitBottomRow(int... colors) {
        window.await(() -> Arrays.equals(bottomRow(), colors));
    }

    private int[] bottomRow() {
        Scene scene = find(".sprite-tab") == null ? null : picture().shown();
        if (scene == null) {
            return new int[0];
        }
        try (Renderer renderer = new SoftwareRenderer()) {
            return row(renderer.render(scene, Renderer.wholeOf(scene, 1)), scene.height() - 1);
        } catch (RenderException e) {
            throw new AssertionError(e);
        }
    }

    private String textAtCaret() {
        int offset = window.workbench().editors().caret().getValue().offset();
        return window.text()
                .substring(
                        window.text().lastIndexOf('\n', offset), window.text().indexOf('\n', offset));
    }

    private SceneView picture() {
        return (SceneView) find(".sprite-tab .scene-view");
    }

    private Hyperlink reason(String text) {
        return all(".layer-list .hyperlink")
                .map(Hyperlink.class::cast)
                .filter(link -> link.getText().equals(text))
                .findFirst()
                .orElse(null);
    }

    private <T extends Node> T control(Class<T> type, String accessibleName) {
        return all(".sprite-tab *")
                .filter(node -> type.isInstance(node) && accessibleName.equals(node.getAccessibleText()))
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private Node find(String selector) {
        return all(selector).findFirst().orElse(null);
    }

    private Stream<Node> all(String selector) {
        Parent root = window.stage().getScene().getRoot();
        root.applyCss();
        return root.lookupAll(selector).stream();
    }
}
