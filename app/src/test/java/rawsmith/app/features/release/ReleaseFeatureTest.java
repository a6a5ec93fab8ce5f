package rawsmith.app.features.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class ReleaseFeatureTest {
    private static final String RAW = "objects/language_moss.txt";
    private static final String TEXT = "language_moss\n[OBJECT:LANGUAGE]\n[WORD:MOSS][NOUN:moss:mosses][ADJ:mossy]\n";
    private static final String INSTALLED = "../game/data/installed_mods/trial (1)/";
    private static final String LOGGED =
            "*** Error(s) found in the file \"" + RAW + "\"\nMOSS:Unrecognized Word Token: ";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new ReleaseFeature());

    private Path game;

    @BeforeEach
    void layOut() {
        window.write("../game/data/vanilla/vanilla_bodies/info.txt", "[ID:vanilla_bodies]");
        window.write(RAW, TEXT);
        game = window.mod().resolveSibling("game");
        new GameOptions(GameOptions.Source.FOLDER, game, null).write(window.settings());
    }

    @Test
    void f5SavesAndRefreshesAStaleCopyAndSpeaksOfWorldsOnce() {
        window.write(INSTALLED + "info.txt", "[ID:trial][NUMERIC_VERSION:1]");
        Path copy = window.write(INSTALLED + RAW, TEXT);
        window.open(RAW);
        append("first");
        assertThat(window.notices()).noneMatch(notice -> notice.contains("ignore your edits"));
        window.run("file.save");
        awaitNotice("differs in " + RAW);

        window.dialogs().answer("Install");
        window.robot().type(KeyCode.F5);
        awaitNotice("Refreshed the game's own copy");
        window.await(() -> !window.notices().toString().contains("ignore your edits"));
        append(" second");
        window.run("mod.testInGame");
        window.await(() ->
                window.notices().toString().contains("Refreshed") && read(copy).endsWith("second"));

        assertThat(List.of(read(window.mod().resolve(RAW)), read(game.resolve("mods/trial/" + RAW)), read(copy)))
                .containsOnly(TEXT + "first second");
        assertThat(window.dialogs().questions()).containsExactly("Existing worlds will get your edits too.");
    }

    @Test
    void errorsStopItUnlessTheUserInsists() {
        window.open(RAW);
        append("[NAEM:moss]");
        window.dialogs().answer("Show the Problems");
        window.run("mod.testInGame");
        window.await(() -> window.dialogs().questions().contains("trial has 1 error."));
        assertThat(game.resolve("mods")).doesNotExist();

        window.dialogs().answer("Install Anyway");
        install();
        assertThat(game.resolve("mods/trial/" + RAW)).content().endsWith("[NAEM:moss]");
    }

    @Test
    void withNoGameItSaysSo() {
        new GameOptions(GameOptions.Source.BUNDLED, null, null).write(window.settings());
        window.open(RAW);
        window.run("mod.testInGame");
        awaitNotice("needs an install of the game");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatAStandInForTheGameLogsAppearsOnItsToken() {
        window.write("../game/errorlog.txt", LOGGED + "NOUN\n");
        Path program = window.write("../game/dwarfort", "#!/bin/sh\necho '" + LOGGED + "ADJ' >>errorlog.txt\nexit 3\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        window.open(RAW);
        install();

        window.click("Start the Game");

        awaitNotice("The log has 1 problem in");
        awaitNotice("ended with status 3");
        window.click("game-log");
        window.await(() -> window.editor().area().getSelectedText().contains("ADJ"));
        window.onFx(() -> {
            window.editor().area().insertText(TEXT.indexOf("[WORD"), "a remark\n");
            int at = window.text().indexOf("ADJ");
            assertThat(window.editor().showHover(at - 5)).isFalse();
            assertThat(window.editor().showHover(at + 1)).isTrue();
            window.editor().area().replaceText(at, at + 3, "VERB");
            assertThat(window.editor().showHover(at + 1)).isFalse();
        });
    }

    @Test
    void aWholeLogCanBeOpened() {
        window.open(RAW);
        window.dialogs().pick(window.write("../errorlog.txt", LOGGED + "ADJ\n"));
        window.run("file.errorLog");
        awaitNotice("The log has 1 problem in");
        assertThat(window.find("game-log")).isNotNull();
    }

    @Test
    void publishWritesTheFieldsAndAPictureOfTheSpritesAndStagesThem() throws IOException {
        int[] green = new int[32 * 64];
        Arrays.setAll(green, i -> i < 32 * 32 ? 0xFF00C000 : 0xFFFFFFFF);
        window.write("graphics/moss.png", Images.toPng(PixelImage.wrap(32, 64, green)));
        window.write(
                "graphics/tile_page_moss.txt",
                "tile_page_moss\n[OBJECT:TILE_PAGE]\n[TILE_PAGE:MOSS][FILE:moss.png][TILE_DIM:32:32][PAGE_DIM_PIXELS:32:64]");
        window.write(
                "graphics/graphics_moss.txt",
                "graphics_moss\n[OBJECT:GRAPHICS]\n[TILE_GRAPHICS:MOSS:0:1:BOULDER]\n"
                        + "[CREATURE_GRAPHICS:DOG][SKELETON:MOSS:0:1:AS_IS][DEFAULT:MOSS:0:0:AS_IS]");
        window.write(
                "../game/data/vanilla/vanilla_bodies/objects/creature_a.txt",
                "creature_a\n[OBJECT:CREATURE]\n[CREATURE:DOG]");
        Path preview = window.write("preview.png", "the old picture");
        String info = read(window.mod().resolve("info.txt"));
        window.open(RAW);
        window.run("mod.publish");
        fill("tags", "moss, stone");
        fill("version", "2");
        fill("description", "So [b]green[/b].");
        window.click("#publish-make-picture");
        window.find("This becomes preview.png.");

        window.click("Stage for the Workshop");
        window.find("The description cannot hold brackets, since a bracket ends the token.");
        assertThat(preview).hasContent("the old picture");
        fill("description", "So green.\n\nAnd soft: very.");
        window.click("Stage for the Workshop");
        awaitNotice("Staged the mod in");

        Path staged = game.resolve("mods/mod_upload/trial");
        assertThat(List.of(read(window.mod().resolve("info.txt")), read(staged.resolve("info.txt"))))
                .containsOnly(info.replace("[NUMERIC_VERSION:1]", "[NUMERIC_VERSION:2]")
                        + "[STEAM_TITLE:Trial]\n[STEAM_TAG:moss]\n[STEAM_TAG:stone]\n"
                        + "[STEAM_DESCRIPTION:So green. And soft: very.]\n");
        PixelImage picture = Images.read(staged.resolve("preview.png"));
        assertThat(picture.argb(picture.width() / 2, picture.height() / 2)).isEqualTo(green[0]);
        try (Stream<Path> kept = Files.walk(UserFolders.data().resolve("replaced"))) {
            assertThat(kept.filter(file -> file.endsWith("preview.png")).map(ReleaseFeatureTest::read))
                    .containsExactly("the old picture");
        }
    }

    @Test
    void aZipIsPackedWithAWarningOfDroppedIds() throws IOException {
        window.write(INSTALLED + "info.txt", "[ID:trial][NUMERIC_VERSION:1]");
        window.write(INSTALLED + RAW, TEXT + "[WORD:LICHEN]");
        Path zip = window.mod().resolveSibling("trial.zip");
        window.open(RAW);
        window.run("mod.publish");
        window.dialogs().pick(zip);

        window.click("Save as Zip…");

        awaitNotice("Packed 2 files");
        assertThat(TextFiles.read(zip.resolve("trial/" + RAW)).text()).isEqualTo(TEXT);
        assertThat(window.find("dropped-id")).isNotNull();
        assertThat(window.find("0 errors, 1 warning")).isNotNull();
    }

    private void install() {
        window.dialogs().answer("Install");
        window.run("mod.testInGame");
        awaitNotice("Copied the mod to");
    }

    private void append(String text) {
        window.onFx(() -> window.editor().area().appendText(text));
    }

    private void fill(String field, String text) {
        TextInputControl control = (TextInputControl) window.find("#publish-" + field);
        window.onFx(() -> control.setText(text));
    }

    private void awaitNotice(String part) {
        window.await(() -> window.notices().toString().contains(part));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException beingReplaced) {
            return "";
        }
    }
}
