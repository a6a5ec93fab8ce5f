package rawsmith.app.window;

import java.util.List;
import rawsmith.app.ide.IdeFeature;
import rawsmith.app.inspector.InspectorFeature;
import rawsmith.app.safety.SafetyFeature;
import rawsmith.app.studio.StudioFeature;
import rawsmith.app.workbench.Feature;

/** The features that plug into the window. */
public final class Features {
    private Features() {}

    /** In the order of their installation: keeping work safe comes first. */
    public static List<Feature> all() {
        return List.of(new SafetyFeature(), new StudioFeature(), new InspectorFeature(), new IdeFeature());
    }
}
