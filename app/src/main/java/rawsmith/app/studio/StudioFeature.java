package rawsmith.app.studio;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** The sprite studio: previews of what the game will draw. */
public final class StudioFeature implements Feature {
    @Override
    public void install(Workbench workbench) {}
}
