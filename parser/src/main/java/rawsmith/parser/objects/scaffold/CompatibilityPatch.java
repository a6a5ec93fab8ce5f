package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

    /** Why no later mod can give a claim its way; null if one can. */
    public static @Nullable String whyNot(Conflict conflict, Conflict.Claim claim) {
        if (!claim.patch().isEmpty()) {
            return claim.mod().id().equals(ID) ? "This is the compatibility patch itself." : null;
        }
        return switch (conflict.type()) {
            case DUPLICATE ->
                "No patch can take back a second definition. Untick one of the mods, or rename its object.";
            case GRAPHICS -> "Graphics cannot be patched.";
            case OVERWRITTEN -> "A patch cannot return to that part of the object. Change the order instead.";
            case ERASED, TOO_EARLY -> "No patch can bring this back. Change the order, or untick a mod.";
        };
    }

    /** Adds a choice to the patch mod, which from then on requires the contenders before itself. */
    public static WorkspaceEdit choosing(Conflict conflict, Conflict.Claim claim, Mod patch) throws ScaffoldException {
        String refusal = whyNot(conflict, claim);
        RawFile info = patch.info();
        FileType type = Schema.get()
                .typeOfName(Objects.requireNonNull(claim.place().file().getFileName())
                        .toString());
        if (refusal != null || info == null || type == null) {
            throw new ScaffoldException(
                    refusal != null ? refusal : "The choice cannot be written into " + patch.root() + ".");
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
