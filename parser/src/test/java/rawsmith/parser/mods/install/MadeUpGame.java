package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.source.io.Folders;

/** An install, a mod named moss and Rawsmith's data folder, side by side. */
final class MadeUpGame {
    final Path install;
    final Path source;
    final Path data;
    final GameFolders folders;

    MadeUpGame(Path folder) throws IOException {
        install = Files.createDirectories(folder.resolve("df"));
        source = mod(folder.resolve("work/moss"), "moss", 2, "new");
        data = folder.resolve("data");
        folders = new GameFolders(install, List.of(install), List.of(folder.resolve("workshop")));
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }

    /** The word is in its raw and names one more file, so that any mixture of two such mods shows. */
    static Path mod(Path root, String id, int version, String word) throws IOException {
        write(root.resolve("info.txt"), "[ID:" + id + "]\r\n[NUMERIC_VERSION:" + version + "]");
        write(root.resolve("objects/creature_moss.txt"), "creature_moss\n[OBJECT:CREATURE]\n" + word);
        write(root.resolve("graphics/" + word + ".png"), word);
        return root;
    }

    static ShippedMod shipped(Path path) throws IOException {
        return ShippedMod.of(new WorkspaceLoader()
                .load(List.of(path), GameChoice.NONE, null)
                .mods()
                .get(0));
    }

    static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    files.put(
                            folder.relativize(file).toString().replace('\\', '/'),
                            Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return files;
    }

    CopyResult install(Path mod) throws IOException {
        return ModInstaller.install(shipped(mod), folders, new ReplacedCopies(data));
    }

    CopyResult stage(Path mod) throws IOException {
        return WorkshopStager.stage(shipped(mod), folders, new ReplacedCopies(data));
    }

    /** The contents of every finished copy in the data folder. */
    List<Map<String, String>> keptCopies() throws IOException {
        List<Map<String, String>> copies = new ArrayList<>();
        for (Path place : Folders.listIfAble(data.resolve("replaced"))) {
            for (Path entry : Folders.listIfAble(place)) {
                if (!Folders.name(entry).startsWith(".")) {
                    copies.add(files(Folders.list(entry).get(0)));
                }
            }
        }
        return copies;
    }
}
