package rawsmith.app.features.inspector;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;

/** The inspector: the object at the caret as a form. */
public final class InspectorFeature implements Feature {
    private final SharedStudio shared;

    public InspectorFeature(SharedStudio shared) {
        this.shared = shared;
    }

    @Override
    public void install(Workbench workbench) {
        BooleanProperty showing = new SimpleBooleanProperty();
        PaneHandle pane = workbench
                .panes()
                .add(
                        PaneArea.INSPECTOR,
                        "inspector",
                        "Inspector",
                        () -> new InspectorView(shared.of(workbench), new InspectorViewModel(workbench, showing)));
        showing.bind(pane.showing());
    }
}
