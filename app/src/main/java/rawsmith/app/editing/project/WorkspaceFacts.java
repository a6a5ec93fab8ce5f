package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.document.FileFacts;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.ZipArchive;

/** Answers the open documents' questions from the loaded mods and their analysis. */
public final class WorkspaceFacts implements FileFacts {
    private final LoadedMods mods;
    private final Supplier<@Nullable Analysis> analysis;

    public WorkspaceFacts(LoadedMods mods, Supplier<@Nullable Analysis> analysis) {
        this.mods = mods;
        this.analysis = analysis;
    }

    @Override
    public boolean isReadOnly(Path file) {
        Workspace workspace = mods.workspace().getValue();
        Mod mod = workspace == null ? null : workspace.modOf(file);
        return (mod != null && mod.game()) || ZipArchive.holding(file) != null;
    }

    @Override
    public @Nullable String analysedText(Path file) {
        Analysis latest = analysis.get();
        RawFile raw = latest == null ? null : latest.workspace().file(file);
        return raw == null ? null : raw.text();
    }

    @Override
    public void filesChanged() {
        mods.refresh();
    }
}
