package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.source.change.WorkspaceEdit;

class NewModTest {
    @Test
    void aNewModHasItsFoldersAndNoProblems(@TempDir Path parent) throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        assertThat(mod.root.resolve("objects")).isDirectory();
        assertThat(mod.root.resolve("graphics/images")).isDirectory();
        assertThat(mod.text("info.txt"))
                .startsWith("[ID:moss]\n")
                .contains("[AUTHOR:Urist]")
                .doesNotContain("DESCRIPTION");
        assertThat(mod.problems()).isEmpty();
    }

    @Test
    void whatTheUserTypesStaysAsTyped() throws Exception {
        WorkspaceEdit changes = NewMod.in(Path.of("mods"), new NewMod.Details("moss", " 100% Möss ", "$1", "Damp %s."));
        assertThat(changes.newFiles().get(0).content().text())
                .endsWith("[AUTHOR:$1]\n[NAME:100% Möss]\n[DESCRIPTION:Damp %s.]\n");
    }

    @ParameterizedTest
    @CsvSource({
        "vanilla_plus, Moss, skips a mod",
        "../moss, Moss, becomes a file name",
        "moss., Moss, becomes a file name",
        "Aux, Moss, for a device",
        "' ', Moss, ID is empty",
        "moss, Moss [beta], part of a token",
        "moss, 苔, character set"
    })
    void saysWhyItRefuses(String id, String name, String reason) {
        assertThatThrownBy(() -> NewMod.in(Path.of("mods"), new NewMod.Details(id, name, "Urist", "")))
                .isInstanceOf(ScaffoldException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void offersIdsForAName() {
        assertThat(NewNames.stem(" Urist's Cavé  Moths! ")).isEqualTo("urists_cave_moths");
        assertThat(NewNames.objectId("cave moth")).isEqualTo("CAVE_MOTH");
    }
}
