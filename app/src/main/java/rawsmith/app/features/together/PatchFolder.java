package rawsmith.app.features.together;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import rawsmith.parser.mods.load.EditedFiles;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.conflict.Conflict;
import rawsmith.parser.objects.scaffold.CompatibilityPatch;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.WrittenEdit;

/** The compatibility patch on disk. */
final class PatchFolder {
    private PatchFolder() {}

    /** Writes all of a choice or none of it, and starts the mod in the folder if it is not there yet. */
    static void write(Path parent, Conflict conflict, Conflict.Claim claim) throws IOException {
        Path root = parent.resolve(CompatibilityPatch.ID);
        try {
            if (Files.notExists(root.resolve("info.txt"))) {
                WrittenEdit.write(CompatibilityPatch.newIn(parent));
            }
            Workspace before = new WorkspaceLoader().load(List.of(root), GameChoice.NONE, null);
            Mod patch = before.mods().get(0);
            if (!patch.id().equals(CompatibilityPatch.ID)) {
                throw new FileFault("write to", root, "it holds another mod, " + patch.id());
            }
            WorkspaceEdit edit = CompatibilityPatch.choosing(conflict, claim, patch);
            WrittenEdit newFiles = WrittenEdit.write(edit);
            try {
                EditedFiles.save(before, before.withEdits(edit.edits()));
            } catch (IOException failure) {
                newFiles.revert(Set.of());
                throw failure;
            }
        } catch (ScaffoldException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }
}
