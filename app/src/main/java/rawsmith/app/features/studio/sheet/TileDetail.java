package rawsmith.app.features.studio.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Transform;

/** The chosen tile on its quad, beside all eight of its transforms. */
final class TileDetail extends HBox {
    private static final List<Transform> TRANSFORMS = List.of(Transform.values());
    private static final int PER_ROW = 4;
    private static final int LONGEST_SIDE = 256;

    /** How much wider the large tile is than the eight: enough to double a 3x2 creature in a narrow pane. */
    private static final double QUAD_ADVANTAGE = 40;

    private final Studio studio;
    private final ObjectProperty<Transform> transform;
    private final QuadView quad;
    private final CellView eight;
    private @Nullable Sprite sprite;

    TileDetail(Studio studio, ObjectProperty<Transform> transform) {
        this.studio = studio;
        this.transform = transform;
        quad = ToolbarParts.stretched(new QuadView(studio.display()));
        quad.setPrefWidth(QUAD_ADVANTAGE);
        eight = new CellView(studio.display(), "transforms", "The eight transforms");
        eight.gridShownProperty().set(true);
        eight.makeSelectable(
                false,
                pick -> transform.set(
                        TRANSFORMS.get(pick.cells().y() * PER_ROW + pick.cells().x())));
        ComboBox<Transform> picker = ToolbarParts.stretched(TransformBox.of(transform));
        Button copy = Icons.button(Feather.COPY, "Copy the six UV pairs", this::copyUvs);
        copy.setId("copy-uvs");
        VBox side = ToolbarParts.stretched(new VBox(eight, ToolbarParts.bar(picker, copy)));
        VBox.setVgrow(eight, Priority.ALWAYS);
        getStyleClass().add("tile-detail");
        getChildren().addAll(quad, side);
        transform.subscribe(chosen -> draw());
    }

    /** Null if no tile is chosen. */
    void show(@Nullable Sprite tile) {
        sprite = tile;
        draw();
    }

    private void draw() {
        int index = TRANSFORMS.indexOf(transform.get());
        eight.selectionProperty().set(Cells.single(index % PER_ROW, index / PER_ROW));
        if (sprite == null) {
            quad.clear();
            eight.showMessage("");
        } else {
            quad.show(sprite.with(transform.get()));
            showEight(sprite);
        }
    }

    private void showEight(Sprite tile) {
        int longest = Math.max(tile.width(), tile.height());
        int side = Math.min(longest, LONGEST_SIDE);
        int cell = side + 2 * Math.max(1, side / 16);
        List<SceneLayer> quads = new ArrayList<>();
        for (Transform each : TRANSFORMS) {
            Sprite turned = tile.with(each);
            int width = Math.max(1, turned.width() * side / longest);
            int height = Math.max(1, turned.height() * side / longest);
            int left = quads.size() % PER_ROW * cell + (cell - width) / 2;
            quads.add(new Quad(turned, left, quads.size() / PER_ROW * cell + (cell - height) / 2, width, height));
        }
        int rows = TRANSFORMS.size() / PER_ROW;
        eight.show(new Scene(PER_ROW * cell, rows * cell, quads), new CellGrid(PER_ROW, rows, cell, cell));
    }

    private void copyUvs() {
        if (sprite != null) {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, UvText.full(sprite.with(transform.get()))));
            studio.workbench().notices().show(Notice.info("Copied the six UV pairs."));
        }
    }
}
