package rawsmith.app.features.studio;

import java.nio.file.Path;
import java.util.Arrays;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

/** Works the previews as a user does, and reads their colours off the window. */
public record StudioRobot(WindowHarness window) {
    public static final int TILE = 16;
    public static final int COLUMNS = 4;
    public static final int ROWS = 3;
    public static final String GRAPHICS = "graphics/graphics_moth.txt";

    /** The colour of a tile of the test sheet. Each edition of the sheet has other colours. */
    public static int color(int edition, int column, int row) {
        return 0xFF000000 | (60 * edition) << 16 | (50 * column) << 8 | (80 * row);
    }

    public static byte[] sheet(int edition) {
        int width = COLUMNS * TILE;
        int[] pixels = new int[width * ROWS * TILE];
        Arrays.setAll(pixels, i -> color(edition, i % width / TILE, i / width / TILE));
        return Images.toPng(PixelImage.wrap(width, ROWS * TILE, pixels));
    }

    /** Opens a mod with two pages and some sprites, and gives the first page's image. */
    public Path openMod() {
        Path image = window.write("graphics/images/moth.png", sheet(1));
        window.write("graphics/images/spare.png", sheet(3));
        window.write(
                "graphics/tile_page_moth.txt",
                """
                tile_page_moth
                [OBJECT:TILE_PAGE]
                [TILE_PAGE:MOTHS][FILE:images/moth.png][TILE_DIM:16:16][PAGE_DIM:4:3]
                [TILE_PAGE:SPARE][FILE:images/spare.png][TILE_DIM:16:16][PAGE_DIM:4:3]
                """);
        window.write(
                GRAPHICS,
                """
                graphics_moth
                [OBJECT:GRAPHICS]
                [CREATURE_GRAPHICS:DOG]
                [DEFAULT:MOTHS:1:0:AS_IS]
                [CORPSE:MOTHS:LARGE_IMAGE:1:1:2:2:AS_IS]
                [BOULDER_GRAPHICS:MOTHS:3:2:INORGANIC:GRANITE]
                """);
        window.open(GRAPHICS);
        return image;
    }

    /** Waits for a node that is in sight. */
    public <T extends Node> T find(String id, Class<T> type) {
        window.await(() -> lookup(id) != null
                && lookup(id).isVisible()
                && lookup(id).getLayoutBounds().getWidth() > 0);
        return window.get(() -> type.cast(lookup(id)));
    }

    public void press(String id) {
        Node button = find(id, Node.class);
        window.onFx(() -> window.stage().getScene().getRoot().layout());
        window.robot().clickOn(button);
    }

    public void click(String id, int column, int row) {
        window.robot().clickOn(point(id, column, row));
    }

    public void drag(String id, Cells cells) {
        window.robot().moveTo(point(id, cells.x(), cells.y())).press(MouseButton.PRIMARY);
        window.robot().moveTo(point(id, cells.lastX(), cells.lastY())).release(MouseButton.PRIMARY);
    }

    /** Waits until the window shows this colour at a pixel of a view's scene. */
    public void awaitColor(String id, int x, int y, int argb) {
        Node node = find(id, Node.class);
        SceneView view = node instanceof CellView cells ? cells.view() : (SceneView) node;
        window.await(() -> {
            Frame frame = view.frameProperty().get();
            if (frame == null) {
                return false;
            }
            WritableImage picture = view.snapshot(null, null);
            int left = (int) frame.localX(x);
            int top = (int) frame.localY(y);
            return left < picture.getWidth()
                    && top < picture.getHeight()
                    && picture.getPixelReader().getArgb(left, top) == argb;
        });
    }

    private Point2D point(String id, int column, int row) {
        CellView cells = find(id, CellView.class);
        Point2D[] point = new Point2D[1];
        window.await(() -> {
            point[0] = cells.screenPoint(Cells.single(column, row)).orElse(null);
            return point[0] != null;
        });
        return point[0];
    }

    private Node lookup(String id) {
        return window.stage().getScene().lookup("#" + id);
    }
}
