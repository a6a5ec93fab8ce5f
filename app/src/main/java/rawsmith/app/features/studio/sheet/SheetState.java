package rawsmith.app.features.studio.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphSpot;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/**
 * All that the Sheet tab shows for one caret.
 *
 * @param pages the IDs of the tile pages, the user's own first
 * @param subject which sheet it is, even if that cannot be shown
 * @param message a hint, or why there is no sheet; with a sheet, what is wrong with the caret's sprite
 * @param marked the cells that the text at the caret names on this sheet
 * @param target the sprite under the caret, whose coordinates a pick would rewrite
 * @param glyphs shown in place of the sheet
 */
public record SheetState(
        List<String> pages,
        Subject subject,
        @Nullable ShownSheet shown,
        String message,
        @Nullable Cells marked,
        @Nullable SpriteRef target,
        @Nullable GlyphSpot glyphs) {

    static final SheetState EMPTY = new SheetState(List.of(), Subject.NONE, null, "Loading…", null, null, null);

    /** A tile page by its ID, or else an opened image, or neither. */
    public record Subject(String page, SheetSource.@Nullable Loose loose) {
        static final Subject NONE = new Subject("", null);

        public String name() {
            return loose == null ? page : loose.name();
        }
    }
}
