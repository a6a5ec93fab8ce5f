package rawsmith.app.inspector;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import rawsmith.app.workbench.Area;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;

/** The inspector: the object at the caret as a form. */
public final class InspectorFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        workbench.appearance().addStylesheet(InspectorFeature.class, "inspector.css");
        BooleanProperty showing = new SimpleBooleanProperty();
        PaneHandle pane = workbench
                .panes()
                .add(
                        Area.INSPECTOR,
                        "inspector",
                        "Inspector",
                        () -> new InspectorView(workbench, new InspectorViewModel(workbench, showing)));
        showing.bind(pane.showing());
    }
}
