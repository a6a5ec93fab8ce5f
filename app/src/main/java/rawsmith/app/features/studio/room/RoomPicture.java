package rawsmith.app.features.studio.room;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.Quad;

/**
 * One thing as it is drawn.
 *
 * @param quads in pixels from the top left corner of the cell that it stands on
 * @param columns how many cells it stands on, which is more than one only for a workshop
 * @param token the line to go to for it; null for a stand-in
 */
record RoomPicture(String name, @Nullable Token token, List<Quad> quads, int columns, int rows) {}
