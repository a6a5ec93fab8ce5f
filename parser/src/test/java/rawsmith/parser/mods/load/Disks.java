package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Lays out small mods and installs for the tests of loading. */
final class Disks {
    static final String RAW = "header\n[OBJECT:CREATURE]\n";

    private Disks() {}

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A mod whose ID is its folder's name, with one raw. */
    static Path mod(Path root, String moreInfo) throws IOException {
        write(root.resolve("info.txt"), "[ID:" + root.getFileName() + "]\n" + moreInfo);
        write(root.resolve("objects/creature_a.txt"), RAW);
        return root;
    }

    static Path install(Path root) throws IOException {
        mod(root.resolve("data/vanilla/vanilla_creatures"), "[NUMERIC_VERSION:5112]");
        mod(root.resolve("data/vanilla/vanilla_bodies"), "[NUMERIC_VERSION:5203]");
        mod(root.resolve("data/vanilla/vanilla_materials"), "[NUMERIC_VERSION:5001]");
        return root;
    }

    static Path oldInstall(Path root) throws IOException {
        write(root.resolve("raw/objects/creature_standard.txt"), RAW);
        write(root.resolve("raw/objects/creature_other.txt"), RAW);
        write(root.resolve("data/speech/greet.txt"), "hello");
        return root;
    }

    /** Sees nothing of the machine that runs the tests. */
    static GameFinder finder(Path home) {
        return new GameFinder(new Machine(home.getFileSystem(), home.toString(), Map.of(), null, List.of()));
    }

    static List<String> ids(Workspace workspace) {
        return workspace.mods().stream().map(Mod::id).toList();
    }

    static List<String> names(Mod mod) {
        return mod.files().stream().map(RawFile::relativePath).toList();
    }
}
