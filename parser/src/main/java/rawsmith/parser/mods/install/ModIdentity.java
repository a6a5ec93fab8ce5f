package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * What an info.txt says about which mod, version and Workshop item a folder is.
 *
 * @param id as the game keeps it, without the characters that a folder's name cannot have
 * @param workshopId empty if the mod has never been uploaded
 */
public record ModIdentity(String id, int version, int earliestCompatible, String workshopId) {
    static final String INFO = "info.txt";
    static final String WORKSHOP_ID = "STEAM_FILE_ID";

    public static ModIdentity of(SyntaxTree info) {
        String workshopId = value(info, WORKSHOP_ID).strip();
        return new ModIdentity(
                Mod.idAsTheGameKeeps(value(info, "ID")),
                GameNumbers.readInt(value(info, "NUMERIC_VERSION")),
                GameNumbers.readInt(value(info, "EARLIEST_COMPATIBLE_NUMERIC_VERSION")),
                workshopId.equals("0") ? "" : workshopId);
    }

    /** That of a folder or zip; null if it has no info.txt. */
    static @Nullable ModIdentity read(Path root) throws IOException {
        for (Path file : ZipArchive.isZip(root) ? zipped(root) : listed(root)) {
            if (Folders.name(file).equalsIgnoreCase(INFO)) {
                return of(SyntaxTree.parse(file, TextFiles.read(file).text()));
            }
        }
        return null;
    }

    /** For a search among other people's mods, in which a broken one is not the one sought. */
    static @Nullable ModIdentity readIfAble(Path root) {
        try {
            return read(root);
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** The name of the game's own copy. */
    String installedName() {
        return id + " (" + version + ")";
    }

    boolean isSameRelease(@Nullable ModIdentity other) {
        return other != null && id.equals(other.id) && version == other.version;
    }

    private static List<Path> listed(Path folder) throws IOException {
        try {
            return Files.isDirectory(folder) ? Folders.list(folder) : List.of();
        } catch (IOException failure) {
            throw FileFault.of("open", folder, failure);
        }
    }

    /** The files at the top of a zip, or in one folder that wraps the mod. */
    private static List<Path> zipped(Path zip) throws IOException {
        List<Path> files = new ArrayList<>();
        try (ZipArchive archive = ZipArchive.open(zip)) {
            archive.files().forEach(files::add);
        }
        files.removeIf(file -> file.getNameCount() > zip.getNameCount() + 2);
        return files;
    }

    private static String value(SyntaxTree info, String name) {
        String value = "";
        for (Token token : info.tokens()) {
            value = token.name().equals(name) ? token.field(1) : value;
        }
        return value;
    }
}
