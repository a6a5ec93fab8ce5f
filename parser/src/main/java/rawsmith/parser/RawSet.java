package rawsmith.parser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.NamedEdits;
import rawsmith.parser.editing.tokens.Refusal;
import rawsmith.parser.editing.tokens.TokenEdits;
import rawsmith.parser.model.Definition;
import rawsmith.parser.mods.load.EditedFiles;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.export.Definitions;
import rawsmith.parser.objects.export.ExportReader;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;

/**
 * Mods loaded in order, checked and assembled: the way in for a tool built on Rawsmith.
 *
 * <p>Immutable and safe on any thread. An edit gives a new set, and no file changes until {@link #save()}. Loading and
 * editing may take a second or two, so keep them off a user interface's thread. Only what is marked nullable may be null.
 */
public final class RawSet {
    private final Analysis analysis;

    /** The files as they are on disk. */
    private final Workspace saved;

    private RawSet(Analysis analysis, Workspace saved) {
        this.analysis = analysis;
        this.saved = saved;
    }

    /** Loads raw files, mods or folders of mods over the installed game, or else over a list of its IDs. */
    public static RawSet load(List<Path> paths) throws IOException {
        return load(paths, GameChoice.FIND);
    }

    /** Loads them over that install or folder of vanilla modules. */
    public static RawSet load(List<Path> paths, Path game) throws IOException {
        return load(paths, new GameChoice.Folder(Objects.requireNonNull(game, "game")));
    }

    /** Loads them over nothing at all, as for the game's own files. */
    public static RawSet loadAlone(List<Path> paths) throws IOException {
        return load(paths, GameChoice.NONE);
    }

    private static RawSet load(List<Path> paths, GameChoice game) throws IOException {
        Workspace workspace = new WorkspaceLoader().load(paths, game, null);
        return new RawSet(Analysis.of(workspace), workspace);
    }

    /**
     * Reads the objects back from what {@code rawsmith export} wrote, without any material or tissue value that no
     * longer fits its field.
     */
    public static List<Definition> readExport(Path file) throws IOException {
        return ExportReader.read(file);
    }

    /** The problems in the loaded paths, by file and position. The game's own are left out. */
    public List<Diagnostic> problems() {
        return analysis.problems().stream().map(Diagnostic::new).toList();
    }

    /** What the loaded paths define or patch, assembled, in load order. Worked out anew on each call. */
    public List<Definition> objects() {
        return List.copyOf(new Definitions(analysis.meanings()).reported());
    }

    /** The assembled object in force under that kind and ID, which may be the game's. */
    public Optional<Definition> object(String kind, String id) {
        return Optional.ofNullable(analysis.catalog().find(kind, id)).map(new Definitions(analysis.meanings())::of);
    }

    /** The text and tokens of a loaded file, with any edits; empty for a file that is not loaded. */
    public Optional<SyntaxTree> syntax(Path file) {
        return Optional.ofNullable(
                        analysis.workspace().file(file.toAbsolutePath().normalize()))
                .map(RawFile::tree);
    }

    /**
     * The set after what {@code rawsmith set} does.
     *
     * @param object KIND:ID, defined or selected in that file
     * @param part a caste, material or other part of it, as for {@code --in}; null for all of the object
     */
    public RawSet set(Path file, String object, @Nullable String part, String token, String... values)
            throws RefusedException {
        return edited(file, object, part, (named, edits) -> named.set(edits, token, List.of(values)));
    }

    /** The set after what {@code rawsmith set --add} does. The parameters are those of {@link #set}. */
    public RawSet add(Path file, String object, @Nullable String part, String token, String... values)
            throws RefusedException {
        return edited(file, object, part, (named, edits) -> named.add(edits, token, List.of(values)));
    }

    /** The set after what {@code rawsmith unset} does. Leading arguments pick one of several occurrences. */
    public RawSet unset(Path file, String object, @Nullable String part, String token, String... leading)
            throws RefusedException {
        return edited(file, object, part, (named, edits) -> named.unset(edits, token, List.of(leading)));
    }

    /**
     * Writes every edited file or none, keeping encodings, line ends, links and permissions.
     *
     * @return the set to go on from
     * @throws IOException also if something else has changed one of those files since it was loaded
     */
    public RawSet save() throws IOException {
        EditedFiles.save(saved, analysis.workspace());
        return new RawSet(analysis, analysis.workspace());
    }

    private RawSet edited(Path file, String object, @Nullable String part, Request request) throws RefusedException {
        Path path = syntax(file)
                .orElseThrow(() -> new RefusedException(file + " is not loaded."))
                .file();
        try {
            List<TextEdit> edits =
                    request.edits(new NamedEdits(analysis.meanings(), path, object, part), new TokenEdits(analysis));
            return new RawSet(
                    analysis.update(analysis.workspace().withEdits(List.of(new FileEdit(path, edits)))), saved);
        } catch (Refusal refusal) {
            throw new RefusedException(String.valueOf(refusal.getMessage()));
        }
    }

    private interface Request {
        List<TextEdit> edits(NamedEdits named, TokenEdits edits) throws Refusal;
    }
}
