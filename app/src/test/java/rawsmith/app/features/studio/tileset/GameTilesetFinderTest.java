package rawsmith.app.features.studio.tileset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameTilesetFinderTest {
    @TempDir
    Path game;

    @Test
    void theUsersPreferencesOverrideTheDefaults() throws IOException {
        write("data/init/init_default.txt", "[FONT:curses.png]");
        Path defaults = write("data/init/colors.txt", "");
        Path curses = write("data/art/curses.png", "");
        Path mine = write("data/art/mine.png", "");
        assertThat(style().tileset()).contains(curses);

        write("prefs/init.txt", "[FONT:mine.png]\r\n");
        Path colors = write("prefs/colors.txt", "");
        assertThat(style().tileset()).contains(mine);
        assertThat(style().colors()).containsExactly(defaults, colors);
    }

    @Test
    void theOldGameHasAnotherFontWhenGraphicsAreOn() throws IOException {
        write("data/art/text.png", "");
        Path square = write("data/art/square.png", "");
        write("data/init/init.txt", "[FONT:text.png]\n[GRAPHICS:YES]\n[GRAPHICS_FONT:square.png]");
        assertThat(style().tileset()).contains(square);
    }

    @Test
    void aPackWithOneTilesetMeansThatOne() throws IOException {
        Path only = write("data/art/pack.png", "");
        assertThat(style().tileset()).contains(only);
    }

    @Test
    void aFontOutsideTheArtFolderIsNotOpened() throws IOException {
        write("data/init/init.txt", "[FONT:../../private.png]");
        write("private.png", "");
        assertThat(style().tileset()).isEmpty();
    }

    private GameTilesetFinder style() {
        return new GameTilesetFinder(List.of(game));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(game.resolve(name).getParent());
        return Files.writeString(game.resolve(name), text);
    }
}
