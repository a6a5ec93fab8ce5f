package rawsmith.app.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Four renamed copies of vanilla 52.03's creatures and one of their graphics, in a made-up install of that game. */
final class LargeMod {
    private static final int COPIES = 4;

    private LargeMod() {}

    static Path in(Path scratch) throws IOException {
        Path game = WindowBenchmark.CORPUS.resolve("vanilla-52.03");
        Path mod = scratch.resolve("game/mods/large");
        if (Files.exists(mod)) {
            return mod;
        }
        WindowBenchmark.copy(game, scratch.resolve("game/data/vanilla"));
        WindowBenchmark.copy(game.resolve("vanilla_creatures_graphics/graphics"), mod.resolve("graphics"));
        Files.writeString(
                mod.resolve("info.txt"),
                """
                [ID:large][NAME:Large][AUTHOR:Nobody][DESCRIPTION:Many creatures.]
                [NUMERIC_VERSION:1][DISPLAYED_VERSION:1]
                [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]
                """);
        Path objects = Files.createDirectories(mod.resolve("objects"));
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(game.resolve("vanilla_creatures/objects"), "creature_*.txt")) {
            for (Path file : files) {
                String text = Files.readString(file, ISO_8859_1);
                for (int copy = 0; copy < COPIES; copy++) {
                    String name = "creature_" + copy + "_" + file.getFileName();
                    String body = text.substring(text.indexOf('\n'))
                            .replaceAll("\\[(CREATURE|COPY_TAGS_FROM):", "[$1:N" + copy + "_");
                    Files.writeString(objects.resolve(name), name.replace(".txt", "") + body, ISO_8859_1);
                }
            }
        }
        return mod;
    }
}
