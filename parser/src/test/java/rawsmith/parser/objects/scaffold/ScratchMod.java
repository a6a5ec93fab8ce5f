package rawsmith.parser.objects.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.WrittenEdit;
import rawsmith.parser.source.text.TextFile;

/** A mod on disk, to which changes are applied as the editor would. */
final class ScratchMod {
    final Path root;
    private final GameChoice game;
    private final WorkspaceLoader loader = new WorkspaceLoader();

    ScratchMod(Path root, GameChoice game) {
        this.root = root;
        this.game = game;
    }

    static ScratchMod create(Path parent, GameChoice game) throws IOException, ScaffoldException {
        ScratchMod mod = new ScratchMod(parent.resolve("moss"), game);
        mod.apply(NewMod.in(parent, new NewMod.Details("moss", "Moss", "Urist", "")));
        return mod;
    }

    static ScratchMod create(Path parent) throws IOException, ScaffoldException {
        return create(parent, GameChoice.BUNDLED);
    }

    void apply(WorkspaceEdit changes) throws IOException {
        WrittenEdit.write(changes);
        for (FileEdit edit : changes.edits()) {
            TextFile old = TextFiles.read(edit.file());
            Files.write(
                    edit.file(),
                    old.withText(TextEdit.apply(old.text(), edit.edits())).toBytes());
        }
    }

    Analysis analysis() throws IOException {
        return Analysis.of(workspace());
    }

    Workspace workspace() throws IOException {
        return loader.load(List.of(root), game, null);
    }

    static Mod modOf(Analysis analysis) {
        List<Mod> mods = analysis.workspace().mods();
        return mods.get(mods.size() - 1);
    }

    WorkspaceEdit add(ObjectTemplate template, String id, String name) throws IOException, ScaffoldException {
        Analysis now = analysis();
        WorkspaceEdit changes = NewObject.in(
                now.workspace(), now.catalog(), modOf(now), new NewObject.Request(template, id, name, null));
        apply(changes);
        return changes;
    }

    String text(String relativePath) throws IOException {
        return TextFiles.read(root.resolve(relativePath)).text();
    }

    List<String> problems() throws IOException {
        return analysis().problems().stream()
                .map(problem -> problem.file().getFileName() + ":" + problem.line() + " " + problem.message())
                .toList();
    }
}
