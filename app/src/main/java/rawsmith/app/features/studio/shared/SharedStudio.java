package rawsmith.app.features.studio.shared;

import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;

/** Handed to each feature of one window that draws, so that they use one studio. The first to ask makes it. */
public final class SharedStudio {
    private @Nullable Studio studio;

    public Studio of(Workbench workbench) {
        if (studio == null) {
            studio = new Studio(workbench);
        }
        return studio;
    }
}
