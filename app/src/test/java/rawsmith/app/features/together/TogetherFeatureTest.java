package rawsmith.app.features.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.mods.load.Preset;
import rawsmith.parser.mods.load.PresetFile;

class TogetherFeatureTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new TogetherFeature());

    @TempDir
    Path game;

    private Path mod(String folder, String id, String creatures) throws IOException {
        Path root = game.resolve(folder);
        Files.writeString(
                Files.createDirectories(root.resolve("objects")).resolve("creature_" + id + ".txt"),
                "creature_" + id + "\n[OBJECT:CREATURE]\n" + creatures);
        Files.writeString(root.resolve("info.txt"), "[ID:" + id + "][NUMERIC_VERSION:1]");
        return root;
    }

    @BeforeEach
    void install() throws IOException {
        mod("data/vanilla/vanilla_creatures", "vanilla_creatures", "[CREATURE:CAT][PETVALUE:20]");
        mod("mods/ferns", "ferns", "[SELECT_CREATURE:CAT][PETVALUE:1][SELECT_CREATURE:NEWT][PET]");
        mod("mods/moss", "moss", "[SELECT_CREATURE:CAT][PETVALUE:2][CREATURE:NEWT]");
        new GameOptions(GameOptions.Source.FOLDER, game, game.resolve("mods")).write(window.settings());
        window.write("objects/creature_a.txt", "creature_a\n[OBJECT:CREATURE]\n");
        window.open("objects/creature_a.txt");
        window.await(() -> window.workbench().project().gameFolder().getValue() != null);
    }

    private void awaitText(String label, String part) {
        Label found = (Label) window.find(label);
        window.await(() -> found.getText().contains(part));
    }

    private void press(String button) {
        window.onFx(((Button) window.find(button))::fire);
    }

    private void tickAll() {
        window.run("mod.conflicts");
        awaitText("#together-summary", "No conflicts among 1 ticked mod.");
        press("#tick-all");
        awaitText("#together-summary", "2 conflicts among 3 ticked mods. Sort would leave 1.");
    }

    @Test
    void aModThatWasOpenedSinceJoinsTheListOfLastTime() {
        window.onFx(() -> window.workbench().settings().put("together.mods", List.of("1 moss")));

        window.run("mod.conflicts");

        awaitText("#together-summary", "among 2 ticked mods");
    }

    @Test
    void aSortedListIsSavedAsAPreset() throws IOException {
        tickAll();
        press("Sort");
        awaitText("#together-summary", "1 conflict among");
        TextField name = (TextField) window.find("#preset-name");
        window.onFx(() -> name.setText("mine"));
        press("Save Preset");
        awaitText("#together-message", "Put these in mods/ before you use it: trial");
        assertThat(PresetFile.read(game.resolve("dfhack-config/mod-manager.json"))
                        .get(0)
                        .mods())
                .extracting(Preset.Entry::id)
                .containsExactly("vanilla_creatures", "trial", "moss", "ferns");
    }

    @Test
    void eachChoiceGoesIntoOnePatchThatSettlesIt() throws IOException {
        tickAll();
        keepWhatFernsSays();
        awaitText("#together-summary", "1 conflict among 4 ticked mods");
        assertThat(window.find("wins")).isNotNull();
        keepWhatFernsSays();
        awaitText("#together-summary", "No conflicts among 4 ticked mods");
        assertThat(Files.readString(game.resolve("mods/compatibility_patch/objects/creature_compatibility_patch.txt")))
                .containsSubsequence("[SELECT_CREATURE:NEWT]", "[PET]", "[SELECT_CREATURE:CAT]", "[PETVALUE:1]");
    }

    private void keepWhatFernsSays() {
        HBox columns = (HBox) window.find("#conflict-columns");
        window.onFx(() -> ((Button) columns.getChildren().get(0).lookup(".button")).fire());
    }

    @Test
    void aComparedTokenOpensInTheEditor() {
        window.run("mod.compare");
        TextField old = (TextField) window.find("#compare-old");
        TextField current = (TextField) window.find("#compare-new");
        window.onFx(() -> {
            old.setText(game.resolve("mods/ferns").toString());
            current.setText('"' + game.resolve("mods/moss").toString() + '"');
        });
        press("Compare");
        awaitText("#compare-summary", "2 changed");
        ListView<?> tokens = (ListView<?>) window.find("#changed-tokens");
        window.onFx(() -> {
            tokens.getSelectionModel().selectLast();
            tokens.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        window.await(() -> window.editor().area().getSelectedText().equals("[PETVALUE:2]"));
    }
}
