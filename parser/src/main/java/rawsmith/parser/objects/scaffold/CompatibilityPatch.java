package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.conflict.Conflict;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;

/** A small mod that loads after others and settles their conflicts in the way that the user chose. */
public final class CompatibilityPatch {
    public static final String ID = "compatibility_patch";

    private CompatibilityPatch() {}

    /** The mod with nothing in it yet, as a folder inside the given one. */
    public static WorkspaceEdit newIn(Path parent) throws ScaffoldException {
        return NewMod.in(
                parent,
                new NewMod.Details(
                        ID,
                        "Compatibility patch",
                        "Made with Rawsmith",
                        "Settles conflicts between other mods. Load it after them."));
    }

    /** Whether a later mod can give a claim its way. None can for a duplicate, a picture or an object that is gone. */
    public static boolean canHold(Conflict.Claim claim) {
        return !claim.patch().isEmpty() && !claim.mod().id().equals(ID);
    }

    /** Adds a choice to the patch mod, which from then on requires the contenders before itself. */
    public static WorkspaceEdit choosing(Conflict conflict, Conflict.Claim claim, Mod patch) throws ScaffoldException {
        RawFile info = patch.info();
        FileType type = Schema.get()
                .typeOfName(Objects.requireNonNull(claim.place().file().getFileName())
                        .toString());
        if (!canHold(claim) || info == null || type == null) {
            throw new ScaffoldException("The choice cannot be written into " + patch.root() + ".");
        }
        ModAdditions additions = ModAdditions.ofWritable(patch);
        String remark = "As " + claim.mod().id().replace('[', '(') + " has it:\n";
        additions.append(type, ID, remark + String.join("\n", claim.patch()) + "\n", 0);
        Set<String> known = ModRelations.of(patch).before();
        String requirements = conflict.claims().stream()
                .map(Conflict.Claim::mod)
                .filter(mod ->
                        mod.info() != null && !mod.isVanilla() && !mod.id().equals(ID) && !known.contains(mod.id()))
                .map(mod -> "[REQUIRES_ID_BEFORE_ME:" + mod.id() + "]\n")
                .collect(Collectors.joining());
        String gap = info.text().endsWith("\n") ? "" : "\n";
        return requirements.isEmpty()
                ? additions.change()
                : additions
                        .change()
                        .withEdit(info.path(), TextEdit.insert(info.text().length(), gap + requirements));
    }
}
