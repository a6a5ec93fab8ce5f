package rawsmith.parser.model;

import java.util.Optional;
import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** A sprite sheet cut into tiles of one size. */
@Derive("TilePage")
@FromSchema(scope = "tile_page", id = "TILE_PAGE")
abstract class TilePageFields extends TilePageTokens {
    /** The columns and rows of the page, from whichever size it gives; empty if they cannot be worked out. */
    public Optional<Arguments.Size> grid() {
        if (pageDim != null) return Optional.of(pageDim);
        if (pageDimPixels == null || tileDim == null || tileDim.width() <= 0 || tileDim.height() <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                new Arguments.Size(pageDimPixels.width() / tileDim.width(), pageDimPixels.height() / tileDim.height()));
    }
}
