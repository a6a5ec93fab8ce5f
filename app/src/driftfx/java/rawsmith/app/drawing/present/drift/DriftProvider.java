package rawsmith.app.drawing.present.drift;

import java.nio.file.Path;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import rawsmith.app.drawing.present.Presenter;
import rawsmith.app.drawing.present.PresenterProvider;
import rawsmith.render.RenderException;
import rawsmith.render.gl.GlRenderer;

/** Offers DriftFX, in the builds that have it. */
public final class DriftProvider implements PresenterProvider {
    /** Only the hardware pipelines have 3D, and DriftFX works on no other. */
    @Override
    public boolean isSuitable() {
        return Platform.isSupported(ConditionalFeature.SCENE3D);
    }

    @Override
    public Presenter start(Path cache) throws RenderException {
        if (!isSuitable()) {
            throw new RenderException("DriftFX needs a graphics card, and JavaFX is drawing in software");
        }
        return new DriftPresenter(GlRenderer.open(cache));
    }
}
