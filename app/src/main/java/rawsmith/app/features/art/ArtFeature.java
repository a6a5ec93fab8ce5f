package rawsmith.app.features.art;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

/** Finds the holes in a mod's layers, and builds its art with no line typed. */
public final class ArtFeature implements Feature {
    private final SharedStudio shared;

    public ArtFeature(SharedStudio shared) {
        this.shared = shared;
    }

    @Override
    public void install(Workbench workbench) {
        Ide ide = new Ide(workbench);
        Studio studio = shared.of(workbench);
        Consumer<Path> importer = image -> SheetDialog.open(ide, studio, image);
        workbench.project().setImageImporter(importer);
        add(workbench, "art.addImage", "Add Sprites from an Image…", () -> workbench
                .dialogs()
                .files()
                .openFile("Add Sprites from an Image", null, "*.png", "*.bmp")
                .ifPresent(importer));
        add(workbench, "art.copyLayers", "Start from Another Creature's Layers…", () -> CopyLayersDialog.open(ide));
        ide.addToContextMenus(add(
                workbench, "art.drawLike", "Draw This Item Like Another…", () -> DrawLikeDialog.open(ide, null, null)));
        HolesPane.install(ide, studio);
    }

    private static Command add(Workbench workbench, String id, String label, Runnable action) {
        ObservableValue<Boolean> hasMod = workbench.project().paths().map(paths -> !paths.isEmpty());
        Command command = Command.of(id, MenuGroup.MOD_ART, label, action).enabledWhen(hasMod);
        workbench.commands().add(command);
        return command;
    }
}
