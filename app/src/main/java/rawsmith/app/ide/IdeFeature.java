package rawsmith.app.ide;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** Completion, navigation, rename and quick fixes. */
public final class IdeFeature implements Feature {
    @Override
    public void install(Workbench workbench) {}
}
