package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Span;

/** An analysis, and the editor's texts that it was made from. Any thread may use it. */
record WorkspaceView(Analysis analysis, Map<Path, EditorText> open) {
    /**
     * Empty if the file is not loaded.
     *
     * @param text the version that a request was about, which may be older than the analysis; null for a closed file
     */
    Optional<FileView> file(@Nullable Path path, @Nullable EditorText text) {
        RawFile file = path == null ? null : analysis.workspace().file(path);
        if (file == null) {
            return Optional.empty();
        } else if (text == null || text.text().equals(file.text())) {
            return Optional.of(new FileView(this, file.tree()));
        }
        Workspace earlier = analysis.workspace().withText(file.path(), text.text());
        return new WorkspaceView(Analysis.startingWith(Set.of(file.path()), earlier, analysis), open).file(path, null);
    }

    String uri(Path file) {
        EditorText text = open.get(file);
        return text == null ? FileUris.uri(file) : text.uri();
    }

    Range range(Path file, Span span) {
        return FileView.range(requireNonNull(analysis.workspace().file(file)).tree(), span);
    }

    Location location(Path file, Span span) {
        return new Location(uri(file), range(file, span));
    }
}
