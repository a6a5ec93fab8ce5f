package rawsmith.app.editing.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.app.base.store.UserFolders;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;

/**
 * What opening some paths comes to. It is worked out off the JavaFX thread, at the start while JavaFX itself loads.
 *
 * @param roots the mods, folders or lone files asked for; the first names the workspace
 * @param mods the roots and the other mods that the user added to them, in load order
 * @param tabs the files to show, in order
 * @param faults what could not be done, for the user
 */
public record OpenPlan(List<Path> roots, List<Path> mods, List<Tab> tabs, List<Path> images, List<String> faults) {
    static final String LAST = "workspace.last";
    static final String MODS = "workspace.mods";
    static final String TABS = "workspace.tabs";
    static final String ACTIVE_TAB = "workspace.activeTab";

    /** A file that has been read, and whether it should be in front. */
    public record Tab(Path path, TextFile content, boolean active) {}

    /** The paths given, else the last workspace, else the sample mod. */
    public static OpenPlan atStart(List<Path> paths, Settings settings) {
        try {
            List<Path> wanted = paths.isEmpty()
                    ? StoredPaths.get(settings, LAST).stream()
                            .filter(Files::exists)
                            .toList()
                    : paths;
            return of(wanted.isEmpty() ? List.of(SampleMod.copyInto(UserFolders.data())) : wanted, settings);
        } catch (IOException failure) {
            return new OpenPlan(
                    List.of(), List.of(), List.of(), List.of(), List.of(String.valueOf(failure.getMessage())));
        }
    }

    /** A file stands for the whole mod that holds it. With no file named, the workspace gets its last tabs back. */
    static OpenPlan of(List<Path> paths, Settings settings) throws IOException {
        Set<Path> roots = new LinkedHashSet<>();
        List<Tab> tabs = new ArrayList<>();
        List<Path> images = new ArrayList<>();
        for (Path given : paths) {
            Path path = given.toAbsolutePath().normalize();
            if (Files.isDirectory(path) || FileKinds.isZip(path)) {
                roots.add(path);
            } else if (FileKinds.isImage(path)) {
                images.add(path);
            } else {
                tabs.add(new Tab(path, TextFiles.read(path), tabs.isEmpty()));
                roots.add(Objects.requireNonNullElse(WorkspaceLoader.modHolding(path), path));
            }
        }
        List<Path> mods = List.copyOf(roots);
        List<String> faults = new ArrayList<>();
        if (!mods.isEmpty()) {
            Settings own = settings.forWorkspace(mods.get(0));
            if (tabs.isEmpty()) {
                readLastTabs(own, tabs, faults);
            }
            mods = withAddedMods(mods, own, faults);
        }
        return new OpenPlan(List.copyOf(roots), mods, tabs, images, faults);
    }

    private static void readLastTabs(Settings own, List<Tab> tabs, List<String> faults) {
        for (Path path : StoredPaths.get(own, TABS)) {
            try {
                if (Files.exists(path)) {
                    tabs.add(new Tab(path, TextFiles.read(path), path.equals(StoredPaths.first(own, ACTIVE_TAB))));
                }
            } catch (IOException failure) {
                faults.add(String.valueOf(failure.getMessage()));
            }
        }
    }

    private static List<Path> withAddedMods(List<Path> roots, Settings own, List<String> faults) {
        List<Path> stored = StoredPaths.get(own, MODS);
        if (roots.size() > 1 || !stored.containsAll(roots)) {
            return roots;
        }
        List<Path> present = new ArrayList<>();
        for (Path mod : stored) {
            if (Files.exists(mod)) {
                present.add(mod);
            } else {
                faults.add("The mod " + mod + " is gone, and was left out.");
            }
        }
        return present;
    }
}
