package rawsmith.app.drawing.present;

import java.nio.file.Path;
import rawsmith.render.RenderException;

/** Starts a presenter. DriftFX's is found by {@link java.util.ServiceLoader}. */
@FunctionalInterface
public interface PresenterProvider {
    /** Whether to try this presenter when the user has not asked for it. Render thread. */
    default boolean isSuitable() {
        return true;
    }

    /** Render thread. {@code cache} is the only folder that native libraries may be unpacked into. */
    Presenter start(Path cache) throws RenderException;
}
