package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.CommandResult.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code conflicts}, {@code diff} and {@code --preset}, in a made-up install. */
class ModCommandsTest {
    @TempDir
    Path game;

    private Path one;
    private Path two;

    private Path mod(String folder, String id, int version, String creatures) throws IOException {
        Path root = game.resolve(folder);
        ScratchMod.raw(root.resolve("objects"), "creature_" + id, "CREATURE", creatures);
        Files.writeString(root.resolve("info.txt"), "[ID:" + id + "][NUMERIC_VERSION:" + version + "]");
        return root;
    }

    @BeforeEach
    void install() throws IOException {
        mod("data/vanilla/vanilla_creatures", "vanilla_creatures", 5203, "[CREATURE:CAT][PETVALUE:20]");
        one = mod("mods/one", "one", 1, "[SELECT_CREATURE:CAT][PETVALUE:1]");
        two = mod("data/installed_mods/two (1)", "two", 1, "[CUT_CREATURE:CAT][CREATURE:CAT][PETVALUE:20]");
        mod("mods/two", "two", 2, "[CREATURE:NEWT]");
        Files.writeString(
                Files.createDirectories(game.resolve("dfhack-config")).resolve("mod-manager.json"),
                """
                [{"name": "mine", "modlist": [{"id": "vanilla_creatures", "version": 5001}, {"id": "one", "version": 1}, {"id": "two", "version": 1}]},
                 {"name": "stale", "modlist": [{"id": "one", "version": 7}]}]""");
    }

    @Test
    void conflictsAreListedWithAnOrderThatCuresThem() throws IOException {
        CommandResult text = run("conflicts", one, two, "--game", game);
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out())
                .startsWith("erased CREATURE:CAT: ")
                .contains("creature_one.txt:3: one loses")
                .endsWith("This order leaves 0 conflicts:\n    two\n    one\n");
        JsonNode json = new ObjectMapper()
                .readTree(run("conflicts", "--preset", "mine", "--game", game, "--format", "json")
                        .out());
        assertThat(json.at("/conflicts/0/mods")).hasToString("[\"one\",\"two\"]");
        assertThat(json.get("order")).hasToString("[\"vanilla_creatures\",\"two\",\"one\"]");
        assertThat(run("conflicts", two, one, "--game", game))
                .isEqualTo(new CommandResult(0, "0 conflicts among 2 mods.\n", ""));
    }

    @Test
    void aFolderIsOneListWithTheNewerOfTwoVersions() throws IOException {
        mod("mods/two as it was", "two", 1, "[CREATURE:NEWT]");
        Path rival = mod("mods/three", "three", 1, "[SELECT_CREATURE:CAT][PETVALUE:3]");
        Files.writeString(rival.resolve("info.txt"), "[ID:three][CONFLICTS_WITH_ID:one]");
        assertThat(run("conflicts", game.resolve("mods"), "--game", game).out())
                .contains(
                        "overwritten CREATURE:CAT",
                        "two as it was was left out",
                        "three says that it cannot be played with one")
                .contains("1 conflict among 3 mods");
    }

    @Test
    void checkTakesAPreset() {
        assertThat(run("check", "--preset", "mine", "--game", game).out())
                .contains("erased-patch")
                .doesNotContain("NEWT");
    }

    @Test
    void aPresetThatCannotBeUsedSaysWhy() {
        assertThat(run("check", "--preset", "stale", "--game", game).err()).contains("one version 7 (installed: 1)");
        assertThat(run("conflicts", "--preset", "other", "--game", game).err()).contains("it has \"mine\", \"stale\"");
        assertThat(run("conflicts", one, "--preset", "mine").status()).isEqualTo(2);
        assertThat(run("conflicts").status()).isEqualTo(2);
    }

    @Test
    void diffPrintsTheTokensThatDiffer() throws IOException {
        assertThat(run("diff", two, one, "--game", game))
                .isEqualTo(new CommandResult(
                        1, "changed CREATURE:CAT\n  + [PETVALUE:1]\n0 added, 0 removed, 1 changed\n", ""));
        assertThat(new ObjectMapper()
                        .readTree(run("diff", one, two, "--game", game, "--format", "json")
                                .out()))
                .hasToString(
                        "{\"version\":1,\"objects\":[{\"kind\":\"CREATURE\",\"id\":\"CAT\",\"change\":\"changed\",\"added\":[],\"removed\":[\"PETVALUE:1\"]}]}");
        assertThat(run("diff", one, one, "--game", game).status()).isZero();
        assertThat(run("diff", one, game.resolve("absent"), "--game", game).status())
                .isEqualTo(2);
    }
}
