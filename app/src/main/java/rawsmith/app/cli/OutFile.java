package rawsmith.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.ZipArchive;

/** The file that {@code --out} names. It is never one of the inputs, even by way of a link or another spelling. */
final class OutFile {
    /** Text that could go to standard output just as well. */
    interface Report {
        void printOn(Terminal terminal) throws IOException;
    }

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

    /** For a command that reads these as well as the raws. */
    void protectImagesAndScripts(Workspace workspace) throws CommandException, IOException {
        if (Files.exists(path)) {
            Path target = path.toRealPath();
            String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
            for (Mod mod : workspace.mods()) {
                if (name.matches(".*\\.(png|bmp|lua)")
                        && Files.isDirectory(mod.root())
                        && target.startsWith(mod.root().toRealPath())) {
                    protect(target, "part of " + mod.id());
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

    void write(Report report) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Terminal file = new Terminal(text, OutputStream.nullOutputStream());
        report.printOn(file);
        file.flush();
        write(text.toByteArray());
    }
}
