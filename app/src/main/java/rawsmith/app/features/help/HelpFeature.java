package rawsmith.app.features.help;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** The Help menu's manual, and the links to it from what is under the mouse or the caret. */
public final class HelpFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        new HelpCommands(workbench).install();
    }
}
