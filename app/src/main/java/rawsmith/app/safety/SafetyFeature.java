package rawsmith.app.safety;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** Keeps work safe: recovery, local history, changes on disk and encodings. */
public final class SafetyFeature implements Feature {
    @Override
    public void install(Workbench workbench) {}
}
