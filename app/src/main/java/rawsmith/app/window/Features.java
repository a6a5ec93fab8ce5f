package rawsmith.app.window;

import java.util.List;
import rawsmith.app.features.art.ArtFeature;
import rawsmith.app.features.help.HelpFeature;
import rawsmith.app.features.ide.IdeFeature;
import rawsmith.app.features.inspector.InspectorFeature;
import rawsmith.app.features.overview.OverviewFeature;
import rawsmith.app.features.release.ReleaseFeature;
import rawsmith.app.features.safety.SafetyFeature;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.together.TogetherFeature;
import rawsmith.app.workbench.Feature;

/** The features that plug into the window. */
public final class Features {
    private Features() {}

    /** In the order of their installation: keeping work safe comes first. */
    public static List<Feature> all() {
        return all(new SharedStudio());
    }

    public static List<Feature> all(SharedStudio studio) {
        return List.of(
                new SafetyFeature(),
                new StudioFeature(studio),
                new OverviewFeature(studio),
                new InspectorFeature(studio),
                new IdeFeature(studio),
                new ArtFeature(studio),
                new TogetherFeature(),
                new ReleaseFeature(),
                new HelpFeature());
    }
}
