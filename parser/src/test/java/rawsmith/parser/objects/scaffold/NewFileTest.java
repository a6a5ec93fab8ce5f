package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.Raws;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.change.WorkspaceEdit;

class NewFileTest {
    @TempDir
    Path parent;

    @Test
    void aFileOfEveryTypeIsOneThatTheGameReads() throws Exception {
        ScratchMod scratch = ScratchMod.create(parent);
        Files.createDirectory(scratch.root.resolve("sound"));
        Mod mod = ScratchMod.modOf(scratch.analysis());
        List<FileType> types = NewFile.types(GameVersion.NEWEST);
        for (FileType type : types) {
            scratch.apply(NewFile.in(mod, type, "damp"));
        }
        assertThat(scratch.text("objects/plant_damp.txt")).isEqualTo("plant_damp\n\n[OBJECT:PLANT]\n\n");
        assertThat(ScratchMod.modOf(scratch.analysis()).files()).hasSize(types.size() + 1);
        assertThat(scratch.problems()).isEmpty();
    }

    @Test
    void theOlderGameHasFewerTypes() {
        assertThat(NewFile.types(GameVersion.V47))
                .extracting(FileType::object)
                .contains("PLANT")
                .doesNotContain("MUSIC");
    }

    @Test
    void aTypedPrefixOrEndingIsNotDoubled() throws Exception {
        WorkspaceEdit changes = NewFile.in(Raws.mod().workspace().mods().get(0), type("PLANT"), "plant_moss.txt");
        assertThat(changes.focus().file()).hasFileName("plant_moss.txt");
        assertThat(changes.focus().caret())
                .isEqualTo(changes.newFiles().get(0).content().text().length());
    }

    @Test
    void refusesATakenNameAnotherTypesPrefixAndTheGame() {
        Mod mod = Raws.mod().with("PLANT", "").workspace().mods().get(0);
        Mod game = new Raws().nextMod("game").workspace().mods().get(0);
        assertThatThrownBy(() -> NewFile.in(mod, type("PLANT"), "TRIAL"))
                .hasMessageContaining("already has objects/plant_trial.txt");
        assertThatThrownBy(() -> NewFile.in(mod, type("MUSIC"), "file_x")).hasMessageContaining("music_file_");
        assertThatThrownBy(() -> NewFile.in(game, type("PLANT"), "x")).hasMessageContaining("part of the game");
    }

    private static FileType type(String object) {
        return Schema.get().typeOfObject(object);
    }
}
