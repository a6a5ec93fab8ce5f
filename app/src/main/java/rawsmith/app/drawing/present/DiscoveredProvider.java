package rawsmith.app.drawing.present;

import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import rawsmith.render.RenderException;

/** Stands for DriftFX, which only some builds have, and looks for it when first asked: on the render thread. */
final class DiscoveredProvider implements PresenterProvider {
    @Override
    public boolean isSuitable() {
        return find().filter(PresenterProvider::isSuitable).isPresent();
    }

    @Override
    public Presenter start(Path cache) throws RenderException {
        return find().orElseThrow(() -> new RenderException("DriftFX is not part of this build."))
                .start(cache);
    }

    private static Optional<PresenterProvider> find() {
        return ServiceLoader.load(PresenterProvider.class, PresenterProvider.class.getClassLoader())
                .findFirst();
    }
}
