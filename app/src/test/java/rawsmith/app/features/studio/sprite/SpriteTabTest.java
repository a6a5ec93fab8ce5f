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
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.image.Images;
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
        window.onFx(() ->
                ((TabPane) find(".sprite-tab .tab-pane")).getSelectionModel().select(1));
        window.await(() -> reason("needs ghost") != null);
        window.onFx(() -> reason("needs ghost").fire());
        window.await(() -> textAtCaret().contains("CONDITION_GHOST"));
        window.await(() -> ((Label) find(".sprite-caption")).getText().equals("PALE is not drawn: needs ghost."));

        window.robot().clickOn(window.get(() -> all(".layer-name")
                .filter(node -> node instanceof Label label && label.getText().equals("BIG"))
                .findFirst()
                .orElseThrow()));
        window.await(() -> textAtCaret().contains("[LAYER:BIG"));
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
