package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.mod;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.TestDisk;

class InstalledCopyTest {
    @TempDir(factory = TestDisk.class)
    Path folder;

    private Optional<InstalledCopy> compare(Path mod) throws IOException {
        return InstalledCopy.staleCopyOf(
                new WorkspaceLoader()
                        .load(List.of(mod), GameChoice.NONE, null)
                        .mods()
                        .get(0),
                List.of(folder.resolve("installed")));
    }

    @Test
    void aCopyIsStaleFromTheFirstEditUntilTheVersionRises() throws IOException {
        Path mod = mod(folder.resolve("moss"), "[NUMERIC_VERSION:3]");
        Path copy = mod(folder.resolve("installed/moss (3)"), "");
        write(mod.resolve("graphics/draft.xcf"), "");
        assertThat(compare(mod)).isEmpty();

        write(mod.resolve("objects/creature_a.txt"), Disks.RAW + "edited");
        write(copy.resolve("graphics/old.png"), "");
        assertThat(compare(mod))
                .contains(new InstalledCopy(copy, List.of("graphics/old.png", "objects/creature_a.txt")));

        write(mod.resolve("info.txt"), "[ID:moss][NUMERIC_VERSION:4]");
        assertThat(compare(mod)).isEmpty();
    }
}
