package rawsmith.app.features.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Reads the game's objects in the background once they have loaded, so that the first completion or hover is quick. */
final class Indexer {
    private Indexer() {}

    static void install(Workbench workbench) {
        workbench
                .analyses()
                .latest()
                .map(analysis ->
                        analysis.workspace().mods().stream().map(Mod::root).toList())
                .subscribe(new Consumer<>() {
                    private List<Path> indexed = List.of();

                    @Override
                    public void accept(@Nullable List<Path> roots) {
                        Analysis analysis = workbench.analyses().latest().getValue();
                        if (roots != null && analysis != null && !roots.equals(indexed)) {
                            indexed = roots;
                            Futures.detach(workbench.tasks().run("Indexing", progress -> index(analysis, progress)));
                        }
                    }
                });
    }

    private static boolean index(Analysis analysis, Tasks.Progress progress) {
        List<Runnable> jobs = new ArrayList<>();
        for (ObjectMeaning object : analysis.meanings().all()) {
            jobs.add(() -> {
                if (!progress.isCancelled()) {
                    object.prepare();
                }
            });
        }
        ParallelJobs.runAll(jobs, done -> {});
        return true;
    }
}
