package rawsmith.app.inspector;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** The inspector: the object at the caret as a form. */
public final class InspectorFeature implements Feature {
    @Override
    public void install(Workbench workbench) {}
}
