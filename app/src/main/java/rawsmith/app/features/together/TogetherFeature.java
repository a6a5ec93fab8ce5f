package rawsmith.app.features.together;

import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.parser.mods.load.GameFinder;

/** Adds Mod > Load Order and Conflicts, and Mod > Compare Versions. */
public final class TogetherFeature implements Feature {
    private final GameFinder finder = GameFinder.onThisMachine();

    @Override
    public void install(Workbench workbench) {
        workbench
                .commands()
                .add(Command.of(
                        "mod.conflicts", MenuGroup.MOD_COMPARE, "Load Order and Conflicts…", () -> new LoadOrderDialog(
                                        workbench, finder)
                                .show()));
        workbench
                .commands()
                .add(Command.of("mod.compare", MenuGroup.MOD_COMPARE, "Compare Versions…", () -> new CompareDialog(
                                workbench, finder)
                        .show()));
    }
}
