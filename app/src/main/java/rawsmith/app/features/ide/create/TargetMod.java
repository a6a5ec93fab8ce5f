package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.ZipArchive;

/** Finds the mod that new things and patches go into. */
public final class TargetMod {
    private static final String NONE = "Open a mod that can be changed first, or start one with File > New Mod.";

    private TargetMod() {}

    static void with(Ide ide, BiConsumer<Analysis, Mod> action) {
        with(ide, action, ide::tell);
    }

    /** The mod of the active file, or else the last one that is being edited. If there is none, the reason is given. */
    public static void with(Ide ide, BiConsumer<Analysis, Mod> action, Consumer<String> refusal) {
        near(ide, activePath(ide.workbench()), action, refusal);
    }

    /** As {@link #with}, for the mod that holds a given file or folder. */
    public static void near(Ide ide, @Nullable Path open, BiConsumer<Analysis, Mod> action, Consumer<String> refusal) {
        if (!ide.hasOpenMod()) {
            refusal.accept(NONE);
            return;
        }
        Workbench workbench = ide.workbench();
        workbench.analyses().whenFresh(analysis -> {
            Mod active = open == null ? null : holding(analysis.workspace(), open);
            Optional<Mod> mod = Stream.concat(analysis.workspace().mods().stream(), Stream.ofNullable(active))
                    .filter(TargetMod::canBeChanged)
                    .reduce((earlier, later) -> later);
            mod.ifPresentOrElse(found -> action.accept(analysis, found), () -> refusal.accept(NONE));
        });
    }

    static @Nullable Path activePath(Workbench workbench) {
        Document active = workbench.documents().active().getValue();
        return active == null ? null : active.path();
    }

    /** The mod of a raw, or else the innermost one whose folder holds the path. */
    public static @Nullable Mod holding(Workspace workspace, Path path) {
        Mod ofRaw = workspace.modOf(path);
        return ofRaw != null
                ? ofRaw
                : workspace.mods().stream()
                        .filter(mod -> path.startsWith(mod.root()))
                        .max(Comparator.comparingInt(mod -> mod.root().getNameCount()))
                        .orElse(null);
    }

    public static boolean canBeChanged(Mod mod) {
        return !mod.game() && ZipArchive.holding(mod.root()) == null;
    }
}
