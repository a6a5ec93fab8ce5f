package rawsmith.app.features.studio.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.window.WindowHarness;

class GalleryTabTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(new SharedStudio()));

    @BeforeEach
    void open() throws IOException {
        PaintedMod.write(window.mod());
        window.open(PaintedMod.GRAPHICS);
        window.run("view.gallery");
        awaitRows("IMP creature · CORPSE", "IMP creature · DEFAULT, in layers", "CAVE_NEWT creature · no art");
    }

    @Test
    void searchesAndListsWhatHasNoArt() {
        window.onFx(() -> ((TextField) find(".gallery .text-field")).setText("corpse imp"));
        awaitRows("IMP creature · CORPSE");
        window.onFx(() -> ((TextField) find(".gallery .text-field")).setText("cave newt"));
        awaitRows("CAVE_NEWT creature · no art");
        window.onFx(() ->
                ((ComboBox<?>) find(".gallery .combo-box")).getSelectionModel().select(1));
        awaitRows();
        assertThat(window.get(() -> ((Label) find(".gallery-count")).getText())).isEqualTo("0 sprites, 0 with no art");
    }

    @Test
    void aClickGoesToTheDefinition() {
        window.await(() -> cell("CAVE_NEWT") != null);
        window.robot().clickOn(window.get(() -> cell("CAVE_NEWT")));
        window.await(() -> window.text().startsWith("creature_imp"));
    }

    @Test
    void thumbnailsFollowTheImage() {
        window.await(() -> showsInAThumbnail(PaintedMod.RED));
        window.write(PaintedMod.ART, PaintedMod.cells(PaintedMod.WHITE, 0, 0, 0));
        window.await(() -> showsInAThumbnail(PaintedMod.WHITE));
    }

    private boolean showsInAThumbnail(int color) {
        return root().lookupAll(".gallery .thumbnail").stream()
                .map(node -> ((Thumbnail) node).image())
                .anyMatch(image -> image != null && image.getPixelReader().getArgb(0, 0) == color);
    }

    private void awaitRows(String... rows) {
        window.await(() -> find(".gallery > .list-view") instanceof ListView<?> list
                && list.getItems().stream()
                        .map(GalleryEntry.class::cast)
                        .map(entry -> entry.title() + " " + entry.detail())
                        .toList()
                        .equals(List.of(rows)));
    }

    private Node cell(String title) {
        return root().lookupAll(".gallery .list-cell").stream()
                .filter(node -> node instanceof GalleryCell cell
                        && !cell.isEmpty()
                        && cell.getItem().title().equals(title))
                .findFirst()
                .orElse(null);
    }

    private Node find(String selector) {
        return root().lookup(selector);
    }

    private Parent root() {
        return window.stage().getScene().getRoot();
    }
}
