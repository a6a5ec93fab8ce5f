package rawsmith.parser.mods.install;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.install.MadeUpGame.files;
import static rawsmith.parser.mods.install.MadeUpGame.mod;
import static rawsmith.parser.mods.install.MadeUpGame.write;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkshopStagerTest {
    @TempDir
    Path folder;

    @Test
    void theIdOfACopyStagedByHandFillsAnEmptyToken() throws IOException {
        MadeUpGame game = new MadeUpGame(folder);
        write(game.install.resolve("mods/mod_upload/My Moss/info.txt"), "[ID:moss][STEAM_FILE_ID:29]");
        write(game.install.resolve("mods/mod_upload/ferns/info.txt"), "[ID:ferns][STEAM_FILE_ID:7]");
        write(game.source.resolve("info.txt"), "[ID:moss][STEAM_FILE_ID:] \u0082");

        game.stage(game.source);

        assertThat(files(game.source))
                .containsEntry("info.txt", "[ID:moss][STEAM_FILE_ID:29] \u0082")
                .isEqualTo(files(game.install.resolve("mods/mod_upload/moss")));
    }

    @Test
    void theModsOwnIdWinsAndTheOtherIsNamed() throws IOException {
        MadeUpGame game = new MadeUpGame(folder);
        Path staged = write(game.install.resolve("mods/mod_upload/moss/info.txt"), "[ID:moss][STEAM_FILE_ID:29]");
        write(game.source.resolve("info.txt"), "[ID:moss][STEAM_FILE_ID:31]");

        assertThat(game.stage(game.source).cautions())
                .singleElement()
                .asString()
                .contains("29", "31");
        assertThat(staged).hasContent("[ID:moss][STEAM_FILE_ID:31]");
    }

    @Test
    void aModThatLiesInTheStagingFolderKeepsItsWorkingFiles() throws IOException {
        MadeUpGame game = new MadeUpGame(folder);
        Path own = mod(game.install.resolve("mods/mod_upload/moss"), "moss", 1, "own");
        Path art = write(own.resolve("art.psd"), "");

        assertThat(game.stage(own).cautions()).singleElement().asString().contains("art.psd");
        assertThat(art).exists();
    }
}
