package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class CopiesToPatchesTest {
    private static final String GAME = "[ITEM_WEAPON:SWORD][SIZE:300]\n[ITEM_WEAPON:AXE][SIZE:800][CAN_STONE]\n";
    private static final String HEADING = "item_a\n[OBJECT:ITEM]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()));

    @Test
    void theCommandPatchesWhatItCanAndNamesTheRest(@TempDir Path game) throws IOException {
        Files.writeString(game.resolve("item_weapon.txt"), "item_weapon\n[OBJECT:ITEM]\n" + GAME);
        new GameOptions(GameOptions.Source.FOLDER, game, null).write(window.settings());
        window.write("objects/item_a.txt", HEADING + GAME.replace("300", "1").replace("[CAN_STONE]", ""));
        window.open("objects/item_a.txt");
        window.await(() -> window.workbench()
                .analyses()
                .fresh()
                .filter(each -> !each.workspace().usesBundledIds())
                .isPresent());
        window.run("code.copiesToPatches");
        window.await(() -> window.notices().toString().contains("AXE stays a copy"));
        assertThat(window.text()).isEqualTo(HEADING + "[SELECT_ITEM:SWORD]\n\t[SIZE:1]\n[ITEM_WEAPON:AXE][SIZE:800]\n");
    }
}
