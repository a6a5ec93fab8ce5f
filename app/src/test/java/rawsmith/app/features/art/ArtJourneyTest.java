package rawsmith.app.features.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.ide.IdeFeature;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class ArtJourneyTest {
    private final SharedStudio studio = new SharedStudio();

    @RegisterExtension
    final WindowHarness window =
            new WindowHarness(new StudioFeature(studio), new IdeFeature(studio), new ArtFeature(studio));

    @BeforeEach
    void writeMod() throws IOException {
        Path graphics = PaintedMod.write(window.mod()).resolve(PaintedMod.GRAPHICS);
        // The hat's picture has to find a material that the layer draws.
        Files.writeString(
                graphics,
                Files.readString(graphics).replace("_CAP]", "_CAP][CONDITION_MATERIAL_FLAG:ANY_WOOD_MATERIAL]"));
        window.write("objects/item_imp.txt", "item_imp\n[OBJECT:ITEM]\n[ITEM_HELM:IMP_HAT]");
        window.write(
                "objects/entity_imp.txt",
                "entity_imp\n[OBJECT:ENTITY]\n[ENTITY:PIT][CREATURE:IMP][HELM:IMP_HAT:COMMON]");
    }

    private void applyWhenItSays(String words) {
        Label summary = (Label) window.find("#art-summary");
        Button apply = (Button) window.find("#art-apply");
        window.await(() -> summary.getText().contains(words) && !apply.isDisabled());
        window.onFx(apply::fire);
    }

    private void clickCell(int column) {
        CellView sheet = (CellView) window.find("#import-sheet");
        window.await(() -> sheet.screenPoint(Cells.single(column, 0)).isPresent());
        window.robot().clickOn(window.get(() -> sheet.screenPoint(Cells.single(column, 0))
                .orElseThrow()));
    }

    private int heightOf(String sample) {
        Thumbnail picture = (Thumbnail) window.find(sample + " .thumbnail");
        window.await(() -> picture.image() != null);
        return (int) window.get(picture::image).getHeight();
    }

    @Test
    void aHoleLeadsToItsPictureAndIsMendedInOneUndoStep() {
        window.open(PaintedMod.GRAPHICS);
        String before = window.text();
        window.run("view.holes");
        ListView<?> holes = (ListView<?>) window.find("#holes-list");

        assertThat(heightOf("#hole-lacking")).as("without the hat").isLessThan(heightOf("#hole-whole"));
        window.onFx(((Button) window.find("#hole-mend"))::fire);
        applyWhenItSays("1 line in 1 file");

        window.await(() -> window.text().contains("HELM:ITEM_HELM_CAP:IMP_HAT]"));
        window.await(() -> holes.getItems().isEmpty());
        window.run("edit.undo");
        window.await(() -> window.text().equals(before));
    }

    @Test
    void aCreatureStartsFromAnothersLayers() {
        window.open("objects/creature_imp.txt");
        window.caretAt("CAVE_|NEWT");
        window.run("art.copyLayers");
        applyWhenItSays("CAVE_NEWT will get 1 layer set with 5 layers");

        window.await(() -> window.text().contains("[LAYER:BODY:CAVE_NEWT_ART:0:0]"));
        Path copy = window.mod().resolve("graphics/images/cave_newt_art.png");
        assertThat(copy).hasSameBinaryContentAs(window.mod().resolve(PaintedMod.ART));
        window.run("edit.undo");
        window.await(
                () -> !Files.exists(copy) && !Files.exists(window.mod().resolve("graphics/graphics_cave_newt.txt")));
    }

    @Test
    void aDroppedImageGivesACreatureItsStatesByClicks(@TempDir Path elsewhere) throws IOException {
        Path image =
                Files.write(elsewhere.resolve("newts.png"), Images.toPng(PixelImage.wrap(96, 32, new int[96 * 32])));
        window.open("objects/creature_imp.txt");
        window.caretAt("CAVE_|NEWT");

        window.onFx(() -> window.workbench().project().drop(List.of(image)));
        clickCell(2);
        clickCell(0);
        applyWhenItSays("2 sprite lines");

        window.await(
                () -> window.text()
                        .contains(
                                "[CREATURE_GRAPHICS:CAVE_NEWT]\n\t[DEFAULT:IMPS_NEWTS:2:0:AS_IS]\n\t[CHILD:IMPS_NEWTS:0:0:AS_IS:DEFAULT]"));
        assertThat(window.mod().resolve("graphics/images/newts.png")).hasSameBinaryContentAs(image);
    }
}
