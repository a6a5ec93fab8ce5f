package rawsmith.parser.objects.scaffold;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.WorkspaceEdit;

/** Starts an empty raw file that the game will read: the right folder, prefix, header and OBJECT token. */
public final class NewFile {
    private NewFile() {}

    /** The types of file that a version of the game reads. */
    public static List<FileType> types(GameVersion version) {
        return Schema.get().fileTypes().stream()
                .filter(type -> !type.isModInfo() && type.versions().contains(version))
                .toList();
    }

    /** A file named for what the user typed, with or without the type's prefix and ".txt". */
    public static WorkspaceEdit in(Mod mod, FileType type, String name) throws ScaffoldException {
        return in(mod, type, name, null);
    }

    /** As above, in the given folder if the game looks there for this type of file. */
    public static WorkspaceEdit in(Mod mod, FileType type, String name, @Nullable Path folder)
            throws ScaffoldException {
        String typed = name.strip().replaceFirst("(?i)\\.txt$", "");
        String stem = NewNames.fileNamePart(
                "name",
                typed.startsWith(type.prefix()) ? typed.substring(type.prefix().length()) : typed);
        FileType read = Schema.get().typeOfName(type.prefix() + stem);
        if (read != null && !read.equals(type)) {
            throw new ScaffoldException("The game takes a name that starts with " + read.prefix()
                    + " for another type of file. Choose another name.");
        }
        ModAdditions additions = ModAdditions.ofWritable(mod);
        RawFile taken = additions.existing(type, stem);
        if (taken != null) {
            throw new ScaffoldException(mod.id() + " already has " + taken.relativePath() + ".");
        }
        additions.append(type, stem, "", 0);
        WorkspaceEdit change = additions.change();
        if (folder == null || !folder.startsWith(additions.folder(type.folder()))) {
            return change;
        }
        CreatedFile file = change.newFiles().get(0);
        Path path = folder.resolve(file.path().getFileName());
        return WorkspaceEdit.EMPTY
                .withNewFile(CreatedFile.ofText(path, requireNonNull(file.content())))
                .withFocus(path, requireNonNull(change.focus()).caret());
    }
}
