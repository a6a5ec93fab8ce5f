package rawsmith.parser.mods.install;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.install.MadeUpGame.files;
import static rawsmith.parser.mods.install.MadeUpGame.mod;
import static rawsmith.parser.mods.install.MadeUpGame.shipped;
import static rawsmith.parser.mods.install.MadeUpGame.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails each step of each job in turn: either that step alone, or it and all later ones, as when the program dies. */
class InjectedFaultsTest {
    @TempDir
    Path folder;

    private static final class Faulty extends CopySteps {
        private final int failing;
        private final boolean dies;
        private int taken;

        Faulty(int failing, boolean dies) {
            this.failing = failing;
            this.dies = dies;
        }

        @Override
        void before(String step, Path path) throws IOException {
            taken++;
            if (taken == failing || (dies && taken > failing)) {
                throw new IOException("No space left on device");
            }
        }

        boolean failed() {
            return taken >= failing;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void installLosesNothing(boolean dies) throws IOException {
        int step = 0;
        Faulty disk;
        do {
            disk = new Faulty(++step, dies);
            MadeUpGame game = new MadeUpGame(folder.resolve("step" + step));
            Path offered = mod(game.install.resolve("mods/moss"), "moss", 1, "offered");
            Path installed = mod(game.install.resolve("data/installed_mods/moss (2)"), "moss", 2, "installed");
            Map<Path, Map<String, String>> old = Map.of(offered, files(offered), installed, files(installed));
            Map<String, String> before = files(game.install);
            Map<String, String> wanted = files(game.source);
            ReplacedCopies replaced = new ReplacedCopies(game.data, Long.MAX_VALUE, disk);

            if (succeeds(() -> ModInstaller.install(shipped(game.source), game.folders, replaced))) {
                assertThat(List.of(files(offered), files(installed))).containsOnly(wanted);
            } else if (!dies) {
                assertThat(files(game.install)).as("step %d", step).isEqualTo(before);
            }
            for (Path target : old.keySet()) {
                assertWhole(game, target, old.get(target), wanted);
            }

            game.install(game.source);
            assertThat(List.of(files(game.source), files(offered), files(installed)))
                    .containsOnly(wanted);
            assertThat(game.keptCopies()).containsOnly(old.get(offered), old.get(installed));
            assertThat(files(game.install)).hasSize(2 * wanted.size());
        } while (disk.failed());
        assertThat(step).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stagingLosesNothingAndNeverTheWorkshopId(boolean dies) throws IOException {
        int step = 0;
        Faulty disk;
        do {
            disk = new Faulty(++step, dies);
            MadeUpGame game = new MadeUpGame(folder.resolve("step" + step));
            Path staged = mod(game.install.resolve("mods/mod_upload/moss"), "moss", 1, "staged");
            write(staged.resolve("info.txt"), "[ID:moss][STEAM_FILE_ID:29]");
            Map<String, String> old = files(staged);
            Map<String, String> unchanged = files(game.source);
            Map<String, String> wanted = files(game.source);
            wanted.merge("info.txt", "\r\n[STEAM_FILE_ID:29]\r\n", String::concat);
            ReplacedCopies replaced = new ReplacedCopies(game.data, Long.MAX_VALUE, disk);

            if (succeeds(() -> WorkshopStager.stage(shipped(game.source), game.folders, replaced))) {
                assertThat(files(staged)).isEqualTo(wanted);
            } else if (!dies) {
                assertThat(files(staged)).as("step %d", step).isEqualTo(old);
            }
            assertThat(files(game.source)).isIn(unchanged, wanted);
            assertWhole(game, staged, old, wanted);

            game.stage(game.source);
            assertThat(List.of(files(game.source), files(staged))).containsOnly(wanted);
            assertThat(game.keptCopies()).containsOnly(old);
            assertThat(files(game.install)).hasSameSizeAs(wanted);
        } while (disk.failed());
        assertThat(step).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zippingKeepsTheEarlierZip(boolean dies) throws IOException {
        MadeUpGame game = new MadeUpGame(folder);
        int failures = 0;
        for (int step = 1; ; step++) {
            Faulty disk = new Faulty(step, dies);
            Path zip = write(folder.resolve("step" + step + "/moss.zip"), "earlier");
            if (succeeds(() -> ModZip.write(shipped(game.source), zip, disk))) {
                assertThat(shipped(zip).files()).hasSize(3);
                break;
            }
            failures++;
            assertThat(zip).hasContent("earlier");
            assertThat(files(zip.getParent())).hasSize(dies ? 2 : 1);
        }
        assertThat(failures).isEqualTo(4);
    }

    /** Whole means old or new. Between the two renames, the old one waits beside its place. */
    private static void assertWhole(MadeUpGame game, Path target, Map<String, String> old, Map<String, String> wanted)
            throws IOException {
        if (files(target).equals(old)) {
            return;
        }
        assertThat(game.keptCopies()).contains(old);
        if (Files.exists(target)) {
            assertThat(files(target)).isEqualTo(wanted);
        } else {
            assertThat(files(target.resolveSibling(".rawsmith-" + target.getFileName() + "/old")))
                    .isEqualTo(old);
        }
    }

    private static boolean succeeds(ReplacedCopies.Job<CopyResult> job) {
        try {
            job.run();
            return true;
        } catch (IOException failure) {
            assertThat(failure).hasMessageStartingWith("Cannot ").hasMessageContaining("the disk is full");
            return false;
        }
    }
}
