package rawsmith.app.features.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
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
    private final Refresher<Map<InstalledCopy, Mod>> comparison;
    private final Map<Path, Subscription> shown = new HashMap<>();
    private Consumer<Mod> cure = mod -> {};

    InstalledCopyWarning(Workbench workbench) {
        this.workbench = workbench;
        comparison = new Refresher<>(workbench.tasks(), "Comparing with the installed copy", this::job, this::show);
    }

    /** The action is what the notice offers as the cure. */
    void install(Consumer<Mod> cure) {
        this.cure = cure;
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

    void compareAgain() {
        comparison.request();
    }

    private static List<Mod> edited(Analysis analysis) {
        return analysis.workspace().mods().stream()
                .filter(mod -> !mod.isVanilla() && mod.info() != null)
                .toList();
    }

    private Supplier<Map<InstalledCopy, Mod>> job() {
        Analysis analysis = workbench.analyses().latest().getValue();
        if (analysis == null) {
            return Map::of;
        }
        List<Mod> mods = edited(analysis);
        Path game = workbench.project().gameFolder().getValue();
        return () -> staleCopies(mods, game);
    }

    private static Map<InstalledCopy, Mod> staleCopies(List<Mod> mods, @Nullable Path game) {
        List<Path> folders = GameFinder.onThisMachine().installedModsFolders(game);
        Map<InstalledCopy, Mod> stale = new LinkedHashMap<>();
        for (Mod mod : mods) {
            try {
                InstalledCopy.staleCopyOf(mod, folders).ifPresent(copy -> stale.put(copy, mod));
            } catch (IOException failure) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                Log.failure("Could not compare " + mod.id() + " with its installed copy", failure);
            }
        }
        return stale;
    }

    private void show(Map<InstalledCopy, Mod> stale) {
        for (Path folder : List.copyOf(shown.keySet())) {
            if (stale.keySet().stream().noneMatch(copy -> copy.folder().equals(folder))) {
                shown.remove(folder).unsubscribe();
            }
        }
        stale.forEach((copy, mod) -> shown.computeIfAbsent(
                copy.folder(), folder -> workbench.notices().show(notice(copy, mod))));
    }

    private Notice notice(InstalledCopy copy, Mod mod) {
        return Notice.warning("The game will ignore your edits: it reads its own copy of " + mod.id()
                        + ", which differs in " + copy.differences() + ". Refresh that copy, or raise NUMERIC_VERSION.")
                .withAction("Test in Game", () -> cure.accept(mod));
    }
}
