package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.ZipArchive;

/** The file that {@code --out} names. It is never one of the inputs, even by way of a link or another spelling. */
final class OutFile {
    private final Path path;

    OutFile(GivenArguments arguments) throws CommandException {
        path = arguments.path("--out");
    }

    /** A lone dash names no file; {@code ./-} does. */
    static boolean isStandardOutput(GivenArguments arguments) {
        return arguments.text("--out").equals("-");
    }

    void protect(Workspace workspace) throws CommandException, IOException {
        if (Files.exists(path)) {
            for (Mod mod : workspace.mods()) {
                for (RawFile file : mod.files()) {
                    protect(file.path(), "one of the raws");
                }
            }
        }
    }

    /** Refuses if the output is this input, or the zip that holds it. */
    void protect(Path input, String role) throws CommandException, IOException {
        Path zip = ZipArchive.holding(input);
        Path onDisk = zip == null ? input : zip;
        if (Files.exists(path) && Files.exists(onDisk) && Files.isSameFile(path, onDisk)) {
            throw new CommandException("--out would overwrite " + path + ", which " + (zip == null ? "is " : "holds ")
                    + role + "; choose another file");
        }
    }

    void write(byte[] bytes) throws IOException {
        AtomicSave.write(path, bytes);
    }
}
