package rawsmith.app.features.overview;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;

/** Adds the Overview tab, and the hints at the ends of lines. */
public final class OverviewFeature implements Feature {
    private final SharedStudio shared;

    public OverviewFeature(SharedStudio shared) {
        this.shared = shared;
    }

    @Override
    public void install(Workbench workbench) {
        BooleanProperty showing = new SimpleBooleanProperty();
        PaneHandle pane = workbench
                .panes()
                .add(
                        PaneArea.PREVIEW,
                        "overview",
                        "Overview",
                        () -> new OverviewView(shared.of(workbench), new OverviewViewModel(workbench, showing)));
        showing.bind(pane.showing());
        EndOfLineHints.install(workbench);
    }
}
