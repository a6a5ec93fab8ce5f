package rawsmith.app.features.safety;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.load.InstalledCopy;
import rawsmith.parser.mods.workspace.Mod;

/** Warns, once, when the game has its own copy of a mod and would ignore the edits. It looks on loading and saving. */
final class InstalledCopyWarning implements SaveHook {
    private final Workbench workbench;
    private final Refresher<List<InstalledCopy>> comparison;
    private final Map<Path, Subscription> shown = new HashMap<>();

    InstalledCopyWarning(Workbench workbench) {
        this.workbench = workbench;
        comparison = new Refresher<>(workbench.tasks(), "Comparing with the installed copy", this::job, this::show);
    }

    void install() {
        workbench
                .analyses()
                .latest()
                .map(analysis -> edited(analysis).stream().map(Mod::root).toList())
                .subscribe(roots -> comparison.request());
        workbench.project().gameFolder().subscribe((before, now) -> comparison.request());
        workbench.documents().addSaveHook(this);
    }

    @Override
    public void afterSave(Document document) {
        workbench.analyses().whenFresh(analysis -> comparison.request());
    }

    private static List<Mod> edited(Analysis analysis) {
        return analysis.workspace().mods().stream()
                .filter(mod -> !mod.isVanilla() && mod.info() != null)
                .toList();
    }

    private Supplier<List<InstalledCopy>> job() {
        Analysis analysis = workbench.analyses().latest().getValue();
        if (analysis == null) {
            return List::of;
        }
        List<Mod> mods = edited(analysis);
        Path game = workbench.project().gameFolder().getValue();
        return () -> staleCopies(mods, game);
    }

    private static List<InstalledCopy> staleCopies(List<Mod> mods, @Nullable Path game) {
        List<Path> folders = GameFinder.onThisMachine().installedModsFolders(game);
        List<InstalledCopy> stale = new ArrayList<>();
        for (Mod mod : mods) {
            try {
                InstalledCopy.staleCopyOf(mod, folders).ifPresent(stale::add);
            } catch (IOException failure) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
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
