package rawsmith.app.features.tree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import rawsmith.app.features.ide.create.CreateDialog;
import rawsmith.app.features.ide.create.TargetMod;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Documents;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.scaffold.FileRenaming;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;

/** Rename and Duplicate: each asks for a name, and is one undo step. */
final class RenameFileCommand {
    private final Workbench workbench;
    private final Ide ide;

    RenameFileCommand(Workbench workbench) {
        this.workbench = workbench;
        ide = new Ide(workbench);
    }

    void rename(Path path) {
        CreateDialog form = new CreateDialog("Rename");
        String title = "Rename " + Folders.name(path);
        TextField name = ask(form, title, Folders.name(path));
        TargetMod.near(
                ide,
                path,
                (analysis, mod) -> form.ready(
                        title,
                        () -> FileRenaming.rename(mod, path, FileRenaming.target(mod, path, name.getText())),
                        edit -> applyAndSave(analysis, edit)),
                form::refuse);
    }

    void duplicate(Path path) {
        CreateDialog form = new CreateDialog("Duplicate");
        String old = Folders.name(path);
        String stem = FileRenaming.stem(old);
        TextField name = ask(form, "Duplicate " + old, stem + "_copy" + old.substring(stem.length()));
        TargetMod.near(
                ide,
                path,
                (analysis, mod) -> form.readyInBackground(
                        ide,
                        "Duplicate " + old,
                        () -> {
                            String typed = name.getText();
                            return () -> copy(analysis, path, FileRenaming.targetOfCopy(mod, path, typed));
                        },
                        edit -> ide.applyAndShow(analysis, edit)),
                form::refuse);
    }

    private static WorkspaceEdit copy(Analysis analysis, Path from, Path to) throws IOException {
        RawFile raw = analysis.workspace().file(from);
        return raw != null && raw.content().whyUnreadable() == null
                ? FileRenaming.duplicate(raw, to)
                : WorkspaceEdit.EMPTY.withNewFile(CreatedFile.ofBytes(to, TextFiles.readBytes(from)));
    }

    private TextField ask(CreateDialog form, String title, String offered) {
        TextField name = form.text("new-name", "Name", "");
        name.setText(offered);
        form.show(workbench.dialogs(), title, name);
        Platform.runLater(() -> {
            if (name.getText().equals(offered)) {
                name.selectRange(0, FileRenaming.stem(offered).length());
            }
        });
        return name;
    }

    /** The move is on disk at once, so the text that goes with it is saved too, unless the file had unsaved work. */
    private void applyAndSave(Analysis basis, WorkspaceEdit edit) {
        Documents documents = workbench.documents();
        Map<Path, List<TextEdit>> mended = edit.editsByFile();
        List<Path> clean = mended.keySet().stream()
                .filter(file -> !documents
                        .find(file)
                        .map(open -> open.modified().getValue())
                        .orElse(false))
                .map(edit::pathAfter)
                .toList();
        Futures.detach(ide.apply(basis, edit).thenAccept(applied -> {
            if (applied) {
                clean.forEach(file -> documents.find(file).map(documents::save).ifPresent(Futures::detach));
                tell(mended, mended.size() - clean.size());
            }
        }));
    }

    private void tell(Map<Path, List<TextEdit>> mended, int unsaved) {
        int lines = mended.values().stream().mapToInt(List::size).sum();
        if (lines > 0) {
            ide.tell("The new name was written on " + Counts.of(lines, "line") + " in "
                    + Counts.of(mended.size(), "file") + "."
                    + (unsaved > 0 ? " Save to keep the change where there was unsaved text." : ""));
        }
    }
}
