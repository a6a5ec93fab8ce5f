package rawsmith.app.features.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameProgramTest {
    @TempDir
    Path folder;

    @Test
    void aSteamInstallStartsThroughSteam() {
        Path install = folder.resolve("steamapps/common/Dwarf Fortress");
        assertThat(GameProgram.command(install, true))
                .startsWith("rundll32.exe")
                .endsWith("steam://rungameid/975370");
        assertThat(GameProgram.command(install, false)).containsExactly("xdg-open", "steam://rungameid/975370");
    }

    @Test
    void anyOtherStartsItsOwnProgramEvenBesideSteams() throws IOException {
        Path install = Files.createDirectories(folder.resolve("steamapps/common/Dwarf Fortress - Copy"));
        Path exe = Files.createFile(install.resolve("Dwarf Fortress.exe"));
        assertThat(GameProgram.command(install, true)).containsExactly(exe.toString());
        assertThat(GameProgram.command(install, false)).isEmpty();

        Files.createFile(install.resolve("dwarfort"));
        Path script = Files.createFile(install.resolve("run_df"));
        assertThat(GameProgram.command(install, false)).containsExactly(script.toString());
    }
}
