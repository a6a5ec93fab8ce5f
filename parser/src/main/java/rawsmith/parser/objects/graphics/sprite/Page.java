package rawsmith.parser.objects.graphics.sprite;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.model.Arguments;
import rawsmith.parser.model.TilePage;
import rawsmith.parser.model.binding.Models;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.syntax.Token;

/** A tile page as declared. A size that is missing or makes no sense is 0. */
public record Page(List<Token> tokens, int tileWidth, int tileHeight, int columns, int rows) {
    private static final Arguments.Size UNKNOWN = new Arguments.Size(0, 0);

    /** Reads a TILE_PAGE and the tokens that it owns. */
    public static Page read(List<Token> tokens) {
        TilePage model = Models.bind(new TilePage(), tokens);
        Arguments.Size tile = known(model.getTileDim());
        Arguments.Size grid = known(model.grid());
        return new Page(tokens, tile.width(), tile.height(), grid.width(), grid.height());
    }

    private static Arguments.Size known(Optional<Arguments.Size> declared) {
        Arguments.Size size = declared.orElse(UNKNOWN);
        return size.width() > 0 && size.height() > 0 ? size : UNKNOWN;
    }

    public Token opener() {
        return tokens.get(0);
    }

    public String id() {
        return opener().field(1);
    }

    public boolean hasGrid() {
        return columns > 0;
    }

    /** The token that names the image, or null. */
    public @Nullable Token file() {
        return last("FILE");
    }

    /** The token of that name that counts, which is the last; null if there is none. */
    public @Nullable Token last(String name) {
        return NamedTokens.last(tokens, name);
    }

    /**
     * The cells that the game probably shows for a block, or null if they are off the page. It keeps cells in one flat
     * list, so a single cell past the right edge wraps to a later row.
     */
    public @Nullable Cells resolve(Cells cells) {
        if (cells.fitsIn(columns, rows)) {
            return cells;
        }
        long index = (long) cells.y() * columns + cells.x();
        boolean wraps = cells.isSingle() && cells.x() >= 0 && cells.y() >= 0 && index < (long) columns * rows;
        return wraps ? Cells.single((int) (index % columns), (int) (index / columns)) : null;
    }
}
