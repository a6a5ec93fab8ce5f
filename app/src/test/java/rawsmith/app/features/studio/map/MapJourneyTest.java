package rawsmith.app.features.studio.map;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.features.studio.StudioRobot.color;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.StudioRobot;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.sheet.SheetViewModel;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sheet;

class MapJourneyTest {
    private static final int LEFT = MapViewModel.ROOM_CORNER.x();
    private static final int TOP = MapViewModel.ROOM_CORNER.y();

    private SharedStudio sharedStudio;

    @RegisterExtension
    final WindowHarness window = new WindowHarness(workbench -> {
        sharedStudio = new SharedStudio();
        new StudioFeature(sharedStudio).install(workbench);
    });

    private final StudioRobot studio = new StudioRobot(window);
    private Path image;

    @BeforeEach
    void openTheMap() {
        image = studio.openMod();
        window.run("view.map");
        choose("map-look", 2);
        studio.press("map-stamp");
    }

    @Test
    void stampsOverAFilledLayerFollowTheImageAndCanBeUndone() throws IOException {
        studio.click("map-palette", 3, 2);
        studio.press("fill-with-sheet");
        awaitCell(5, 1, color(1, 1, 1));

        choose("map-layer", 7);
        studio.drag("map", new Cells(LEFT + 1, TOP + 1, 5, 1));
        awaitCell(3, 1, color(1, 3, 2));
        Files.write(image, StudioRobot.sheet(2));
        awaitCell(5, 1, color(2, 3, 2));

        studio.press("map-undo");
        awaitCell(1, 1, color(2, 1, 1));
        awaitCell(5, 1, color(2, 1, 1));
    }

    @Test
    void stampsAreThereAtTheNextStartAndFollowTheirTilePage() {
        studio.click("map-palette", 3, 2);
        studio.click("map", LEFT + 2, TOP + 2);
        awaitCell(2, 2, color(1, 3, 2));

        window.stop();
        window.open("graphics/tile_page_moth.txt");
        window.run("view.map");
        awaitCell(2, 2, color(1, 3, 2));

        window.caretAt("images/moth|.png");
        window.robot().eraseText(4).write("spare");
        awaitCell(2, 2, color(3, 3, 2));
    }

    @Test
    void theRoomFollowsEditsAndAClickGoesToTheLine() {
        studio.press("map-stamp");
        choose("map-look", 0);
        awaitCell(7, 3, color(1, 1, 0));

        window.caretAt("[DEFAULT:MOTHS:|1");
        window.robot().type(KeyCode.DELETE, KeyCode.DIGIT2);
        awaitCell(7, 3, color(1, 2, 0));

        studio.click("map", LEFT + 5, TOP + 1);
        window.await(() -> window.workbench().editors().caret().getValue().offset()
                > window.text().indexOf("[BOULDER"));
    }

    @Test
    void playsARunOfTilesAndDrawsNothingOncePaused() {
        studio.drag("map-palette", new Cells(0, 1, 2, 1));
        choose("map-animation", 1);
        studio.click("map", LEFT + 2, TOP + 2);
        awaitCell(2, 2, color(1, 0, 1));
        awaitCell(2, 2, color(1, 1, 1));

        studio.press("map-play");
        CellView map = studio.find("map", CellView.class);
        Display display = window.get(() -> sharedStudio.of(window.workbench()).display());
        window.await(display::isIdle);
        long frames = window.get(display::framesDrawn);
        for (int i = 0; i < 5; i++) {
            window.onFx(() -> {
                map.view().requestLayout();
                map.getScene().getRoot().layout();
            });
        }
        assertThat(window.get(display::framesDrawn)).isEqualTo(frames);
    }

    @Test
    void anotherPreviewCanBeTheBrush() {
        window.run("view.sheet");
        window.caretAt("[CORP|SE");
        studio.awaitColor("chosen-tile", 4, 4, color(1, 1, 1));
        window.run(Studio.STAMP_COMMAND);
        studio.click("map", LEFT + 2, TOP + 2);
        // As a picture its four 16-pixel tiles share one cell; as tiles they would fill four.
        studio.awaitColor(
                "map", (LEFT + 2) * MapViewModel.CELL + 24, (TOP + 2) * MapViewModel.CELL + 24, color(1, 2, 2));
    }

    @Test
    void aStampedPictureIsKeptOnlyWhileTheMapOrAnUndoNeedsIt() {
        MapViewModel model = window.get(() -> {
            ImageLibrary images = sharedStudio.of(window.workbench()).images();
            return new MapViewModel(
                    new SheetViewModel(window.workbench(), images), images, new StampKeeper(message -> {}));
        });
        WeakReference<Sheet> stamped = window.get(() -> useAPicture(model));
        window.onFx(() -> {
            model.stamp(Cells.single(0, 0));
            model.clearAll();
        });
        WeakReference<Sheet> unused = window.get(() -> useAPicture(model));
        window.onFx(() -> useAPicture(model));

        window.awaitCollected(unused);

        window.onFx(() -> {
            model.undo();
            model.setActive(true);
            assertThat(model.scene().getValue().layers().get(0).quads())
                    .extracting(Quad::sprite)
                    .containsExactly(stamped.get().tile(0));
        });
    }

    private static WeakReference<Sheet> useAPicture(MapViewModel model) {
        Sheet picture = new Sheet(PixelImage.wrap(1, 1, new int[1]), 1, 1);
        model.usePicture(picture);
        return new WeakReference<>(picture);
    }

    private void choose(String id, int index) {
        ComboBox<?> box = studio.find(id, ComboBox.class);
        window.onFx(() -> box.getSelectionModel().select(index));
    }

    private void awaitCell(int column, int row, int color) {
        studio.awaitColor("map", (LEFT + column) * MapViewModel.CELL + 8, (TOP + row) * MapViewModel.CELL + 8, color);
    }
}
