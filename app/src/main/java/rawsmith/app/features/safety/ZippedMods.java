package rawsmith.app.features.safety;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Subscription;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.parser.source.io.ZipUnpacker;

/** Says that a zipped mod is read-only, and unpacks it on request. */
final class ZippedMods {
    private final Workbench workbench;
    private final BooleanProperty any = new SimpleBooleanProperty();
    private List<Path> zips = List.of();
    private Subscription notice = Subscription.EMPTY;

    ZippedMods(Workbench workbench) {
        this.workbench = workbench;
    }

    void install(DiskThread background) {
        workbench
                .commands()
                .add(Command.of("file.unpack", MenuGroup.FILE_TOOLS, "Unpack Zipped Mod…", this::unpack)
                        .enabledWhen(any));
        workbench
                .project()
                .paths()
                .subscribe(paths ->
                        Futures.detach(background.submit(() -> zipsAmong(paths)).thenAccept(this::found)));
    }

    private static List<Path> zipsAmong(List<Path> paths) {
        return paths.stream()
                .map(path -> ZipArchive.isZip(path) ? path : ZipArchive.holding(path))
                .filter(zip -> zip != null)
                .distinct()
                .toList();
    }

    private void found(List<Path> now) {
        zips = now;
        any.set(!now.isEmpty());
        notice.unsubscribe();
        notice = now.isEmpty()
                ? Subscription.EMPTY
                : workbench
                        .notices()
                        .show(Notice.info(Folders.name(now.get(0)) + " is a zip, so its files are read-only.")
                                .withAction("Unpack…", this::unpack));
    }

    private void unpack() {
        Path zip = zips.get(0);
        Path mods = workbench.project().modsFolder().getValue();
        workbench
                .dialogs()
                .files()
                .openFolder("Unpack " + Folders.name(zip) + " into", mods != null ? mods : zip.getParent())
                .ifPresent(parent -> Futures.detach(workbench
                        .tasks()
                        .run("Unpacking " + Folders.name(zip), progress -> ZipUnpacker.unpack(zip, parent))
                        .thenCompose(folder -> workbench
                                .project()
                                .open(workbench.project().paths().getValue().stream()
                                        .map(path -> path.startsWith(zip) ? folder.resolve(zip.relativize(path)) : path)
                                        .toList()))));
    }
}
