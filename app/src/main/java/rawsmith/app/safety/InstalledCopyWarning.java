package rawsmith.app.safety;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.store.Log;
import rawsmith.app.workbench.Document;
import rawsmith.app.workbench.Futures;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.SaveHook;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.load.GameFinder;
import rawsmith.parser.load.InstalledCopy;
import rawsmith.parser.workspace.Mod;

/** Warns, once, when the game has its own copy of a mod and would ignore the edits. It looks on loading and saving. */
final class InstalledCopyWarning implements SaveHook {
    private final Workbench workbench;
    /** Comparing reads whole mods, and a save must not wait behind that. */
    private final Background background = new Background("installed");

    private final Map<Path, Subscription> shown = new HashMap<>();

    InstalledCopyWarning(Workbench workbench) {
        this.workbench = workbench;
    }

    void install() {
        workbench
                .analyses()
                .latest()
                .map(analysis -> edited(analysis).stream().map(Mod::root).toList())
                .subscribe(roots -> look());
        workbench.project().gameFolder().subscribe((before, now) -> look());
        workbench.documents().addSaveHook(this);
        workbench.onClose(background::close);
    }

    @Override
    public void afterSave(Document document) {
        workbench.analyses().whenFresh(analysis -> look());
    }

    private static List<Mod> edited(Analysis analysis) {
        return analysis.workspace().mods().stream()
                .filter(mod -> !mod.isVanilla() && mod.info() != null)
                .toList();
    }

    private void look() {
        Analysis analysis = workbench.analyses().latest().getValue();
        if (analysis != null) {
            List<Mod> mods = edited(analysis);
            Path game = workbench.project().gameFolder().getValue();
            Futures.detach(background.submit(() -> staleCopies(mods, game)).thenAccept(this::show));
        }
    }

    private static List<InstalledCopy> staleCopies(List<Mod> mods, @Nullable Path game) {
        List<Path> folders = GameFinder.onThisMachine().installedModsFolders(game);
        List<InstalledCopy> stale = new ArrayList<>();
        for (Mod mod : mods) {
            try {
                InstalledCopy.staleCopyOf(mod, folders).ifPresent(stale::add);
            } catch (IOException failure) {
                Log.failure("Could not compare " + mod.id() + " with its installed copy", failure);
            }
        }
        return stale;
    }

    private void show(List<InstalledCopy> stale) {
        for (Path folder : List.copyOf(shown.keySet())) {
            if (stale.stream().noneMatch(copy -> copy.folder().equals(folder))) {
                shown.remove(folder).unsubscribe();
            }
        }
        for (InstalledCopy copy : stale) {
            shown.computeIfAbsent(copy.folder(), folder -> workbench.notices().show(Notice.warning(message(copy))));
        }
    }

    private static String message(InstalledCopy copy) {
        int others = copy.differingFiles().size() - 1;
        return "The game will ignore your edits: it reads its own copy of this mod, which differs in "
                + copy.differingFiles().get(0) + (others == 0 ? "" : " and " + others + " more")
                + ". Raise NUMERIC_VERSION in info.txt, or delete " + copy.folder() + ".";
    }
}
