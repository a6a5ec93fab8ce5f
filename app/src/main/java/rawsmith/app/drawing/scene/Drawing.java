package rawsmith.app.drawing.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.Scene;

/**
 * A picture that is ready for a renderer.
 *
 * @param scene null if nothing at all could be drawn
 * @param troubles why parts are missing or not recoloured
 */
public record Drawing(@Nullable Scene scene, List<String> troubles) {}
