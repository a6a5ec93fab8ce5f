package rawsmith.app.drawing.scene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.PaletteSwap;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Tint;

/** Turns the parser's pictures into the renderer's scenes, the same way for the window and the command line. */
public final class SceneBuilder {
    /** How far a piece may be shifted, which keeps a mistyped offset from asking for a vast picture. */
    private static final int FARTHEST = 4096;

    private final ImageSource images;
    private final ColorScheme colors;

    public SceneBuilder(ImageSource images, ColorScheme colors) {
        this.images = images;
        this.colors = colors;
    }

    /** The colours that a version of the game comes with. */
    public static ColorScheme usualColors(GameVersion version) {
        return version.isBefore(GameVersion.V50) ? ColorScheme.CLASSIC : ColorScheme.V50;
    }

    private record Loaded(Picture.Piece piece, Sheet sheet, Sprite sprite) {}

    /** The smallest scene that holds every piece. Cells of other sizes are scaled to the first piece's. */
    public Drawing draw(Picture picture) {
        Set<String> troubles = new LinkedHashSet<>(picture.troubles());
        List<Loaded> pieces = new ArrayList<>();
        for (Picture.Piece piece : picture.pieces()) {
            try {
                pieces.add(load(piece, troubles));
            } catch (IOException e) {
                troubles.add(String.valueOf(e.getMessage()));
            }
        }
        List<Drawing.Part> parts = new ArrayList<>();
        for (Loaded loaded : pieces) {
            Quad quad = place(loaded, pieces.get(0).sheet());
            if (quad == null) {
                troubles.add("A sprite that lies over " + FARTHEST + " pixels away is left out.");
            } else {
                parts.add(new Drawing.Part(loaded.piece(), quad));
            }
        }
        return parts.isEmpty()
                ? new Drawing(null, List.copyOf(troubles), parts)
                : enclose(parts, List.copyOf(troubles));
    }

    private Loaded load(Picture.Piece piece, Set<String> troubles) throws IOException {
        Sheet sheet = Sheet.ofCells(
                images.read(piece.image()), piece.page().columns(), piece.page().rows());
        Cells cells = piece.cells();
        if (!sheet.contains(cells.x(), cells.y(), cells.width(), cells.height())) {
            throw new IOException(piece.image().getFileName() + " is too small to have a cell " + cells + ".");
        }
        Sprite sprite =
                sheet.tiles(cells.x(), cells.y(), cells.width(), cells.height()).with(swaps(piece, troubles));
        return new Loaded(piece, sheet, sprite.with(tint(piece, sheet.image())));
    }

    private Tint tint(Picture.Piece piece, PixelImage image) {
        Integer color = piece.color();
        return color == null ? Tint.plain(image) : Tint.multiply(colors.rgb(color));
    }

    private PaletteSwap swaps(Picture.Piece piece, Set<String> troubles) {
        PaletteSwap swaps = PaletteSwap.NONE;
        for (Picture.Recolor recolor : piece.recolors()) {
            try {
                swaps = swaps.and(swap(recolor));
            } catch (IOException e) {
                troubles.add(String.valueOf(e.getMessage()));
            }
        }
        return swaps;
    }

    private PaletteSwap swap(Picture.Recolor recolor) throws IOException {
        PixelImage palette = images.read(recolor.image());
        for (int row : new int[] {recolor.fromRow(), recolor.toRow()}) {
            if (row < 0 || row >= palette.height()) {
                throw new IOException("The palette " + recolor.image().getFileName() + " has no row " + row + ".");
            }
        }
        return PaletteSwap.ofRows(palette, recolor.fromRow(), recolor.toRow());
    }

    private static @Nullable Quad place(Loaded loaded, Sheet grid) {
        Picture.Piece piece = loaded.piece();
        long x = (long) piece.column() * grid.tileWidth() + piece.right();
        long y = (long) piece.row() * grid.tileHeight() + piece.down();
        long width = (long) piece.cells().width() * grid.tileWidth();
        long height = (long) piece.cells().height() * grid.tileHeight();
        if (Math.max(Math.abs(x), Math.abs(y)) > FARTHEST || Math.max(width, height) > PixelImage.MAX_SIDE) {
            return null;
        }
        return new Quad(loaded.sprite(), (int) x, (int) y, (int) width, (int) height);
    }

    private static Drawing enclose(List<Drawing.Part> parts, List<String> troubles) {
        Area bounds = parts.stream()
                .map(Drawing.Part::quad)
                .map(quad -> new Area(quad.x(), quad.y(), quad.x() + quad.width(), quad.y() + quad.height()))
                .reduce(Area::union)
                .orElseThrow();
        List<Drawing.Part> moved = new ArrayList<>();
        for (Drawing.Part part : parts) {
            moved.add(new Drawing.Part(part.piece(), part.quad().movedBy(-bounds.left(), -bounds.top())));
        }
        List<SceneLayer> layers =
                moved.stream().<SceneLayer>map(Drawing.Part::quad).toList();
        return new Drawing(new Scene(bounds.width(), bounds.height(), layers), troubles, moved);
    }
}
