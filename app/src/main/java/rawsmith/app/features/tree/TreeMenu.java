package rawsmith.app.features.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.create.NewThings;
import rawsmith.app.features.ide.create.TargetMod;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.controls.PathActions;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** What can be done with a row of the tree, by its menu or by key. The game's files and a zip's cannot be changed. */
public final class TreeMenu {
    private static final KeyCombination RENAME = KeyCombination.valueOf("F2");
    private static final KeyCombination DELETE = KeyCombination.valueOf("Delete");

    private final Workbench workbench;
    private final ObservableValue<@Nullable Workspace> workspace;
    private final RenameFileCommand naming;
    private final DeleteCommand deletion;
    private final PaintProgram paint;

    /** It adds File > Restore Deleted File, which must be there before the tree is in sight. */
    public TreeMenu(Workbench workbench, ObservableValue<@Nullable Workspace> workspace) {
        this.workbench = workbench;
        this.workspace = workspace;
        naming = new RenameFileCommand(workbench);
        deletion = new DeleteCommand(workbench);
        paint = new PaintProgram(workbench);
        workbench
                .commands()
                .add(Command.of(
                        "file.restore", MenuGroup.FILE_TOOLS, "Restore Deleted File…", deletion::chooseToRestore));
    }

    List<MenuItem> items(TreeEntry entry) {
        Path path = entry.path();
        if (path == null) {
            return new ArrayList<>();
        }
        List<MenuItem> items = new ArrayList<>();
        Mod mod = writableModOf(path);
        if (mod != null) {
            if (entry.kind() == TreeEntry.Kind.IMAGE) {
                items.add(MenuItems.plain("Open in Paint Program", () -> paint.open(path)));
                items.add(MenuItems.plain("Open in Another Program…", () -> paint.chooseAndOpen(path)));
                items.add(new SeparatorMenuItem());
            }
            Ide ide = new Ide(workbench);
            Path folder = entry.isFile() ? path.getParent() : path;
            items.add(MenuItems.plain("New File…", () -> NewThings.newFile(ide, folder)));
            items.add(MenuItems.plain("New Object…", () -> NewThings.newObject(ide, path)));
            items.add(new SeparatorMenuItem());
            if (entry.kind() != TreeEntry.Kind.MOD) {
                items.add(MenuItems.plain("Rename…", () -> naming.rename(path)));
                if (entry.isFile()) {
                    items.add(MenuItems.plain("Duplicate…", () -> naming.duplicate(path)));
                }
                items.add(MenuItems.plain("Delete…", () -> deletion.run(mod, entry, path)));
                items.add(new SeparatorMenuItem());
            }
        }
        items.addAll(PathActions.of(path, workbench.tasks()));
        return items;
    }

    /** False if the key means nothing in the tree. */
    boolean press(KeyEvent key, TreeEntry entry) {
        if (!RENAME.match(key) && !DELETE.match(key)) {
            return false;
        }
        Path path = entry.path();
        Mod mod = path == null || entry.kind() == TreeEntry.Kind.MOD ? null : writableModOf(path);
        if (path == null || mod == null) {
            workbench
                    .notices()
                    .show(Notice.info("Only the files and folders within a mod of your own can be changed here."));
        } else if (RENAME.match(key)) {
            naming.rename(path);
        } else {
            deletion.run(mod, entry, path);
        }
        return true;
    }

    private @Nullable Mod writableModOf(Path path) {
        Workspace loaded = workspace.getValue();
        Mod mod = loaded == null ? null : TargetMod.holding(loaded, path);
        return mod != null && TargetMod.canBeChanged(mod) ? mod : null;
    }
}
