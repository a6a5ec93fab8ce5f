package rawsmith.app.cli.lsp;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.mods.load.GameChoice;

/** A mod of two files with no problem, in which a reaction makes a toy, and an editor that has not started yet. */
abstract class ServedMod {
    static final Charset CP437 = Charset.forName("IBM437");
    static final String TOYS = "item_moss\n[OBJECT:ITEM]\n[ITEM_TOY:MOSS_BALL]\n\t[NAME:ball:balls]\n";
    static final String REACTIONS =
            """
            reaction_moss
            [OBJECT:REACTION]
            [REACTION:MAKE_BALLS]
            \t[NAME:make balls]
            \t[ADVENTURE_MODE_ENABLED]
            \t[PRODUCT:100:1:TOY:MOSS_BALL:GLASS_GREEN:NONE]
            \t[PRODUCT:50:1:TOY:MOSS_BALL:GLASS_CLEAR:NONE]
            """;

    @TempDir
    Path home;

    Path mod;
    Path toys;
    Path reactions;
    ScriptedEditor editor;

    @BeforeEach
    void writeTheMod() throws IOException {
        mod = home.toRealPath().resolve("my mod");
        write(
                "info.txt",
                """
                [ID:moss][NAME:Moss][AUTHOR:a][DESCRIPTION:d][NUMERIC_VERSION:1][DISPLAYED_VERSION:1]
                [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]
                """);
        toys = write("objects/item_moss.txt", TOYS);
        reactions = write("objects/reaction_moss.txt", REACTIONS);
        editor = new ScriptedEditor(GameChoice.FIND);
    }

    @AfterEach
    void endTheServer() throws IOException {
        editor.close();
    }

    Path write(String relative, String text) throws IOException {
        Path file = mod.resolve(relative);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, CP437);
    }
}
