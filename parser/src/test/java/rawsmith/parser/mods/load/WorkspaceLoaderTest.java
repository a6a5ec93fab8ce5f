package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rawsmith.parser.mods.load.Disks.RAW;
import static rawsmith.parser.mods.load.Disks.ids;
import static rawsmith.parser.mods.load.Disks.mod;
import static rawsmith.parser.mods.load.Disks.names;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Corpus;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.TestDisk;
import rawsmith.parser.source.io.Zips;

class WorkspaceLoaderTest {
    @TempDir(factory = TestDisk.class)
    Path folder;

    private final WorkspaceLoader loader = new WorkspaceLoader();

    private Workspace load(Path... paths) throws IOException {
        return loader.load(List.of(paths), GameChoice.NONE, null);
    }

    @Test
    void aModHasItsRawsAndNotItsNotes() throws IOException {
        Path mod = mod(folder.resolve("my mod"), "");
        write(mod.resolve("LICENSE.txt"), "[free]");
        write(mod.resolve("readme.txt"), "Start with [OBJECT:CREATURE].");
        write(mod.resolve("creature_astray.txt"), RAW);
        write(mod.resolve("objects/readme.txt"), "notes");
        write(mod.resolve("objects/creature_bare.txt"), "");
        write(mod.resolve("objects/Dogs.TXT"), RAW);
        write(mod.resolve("objects/examples and notes/creature_x.txt"), RAW);
        write(mod.resolve("graphics/deep/graphics_a.txt"), RAW);
        assertThat(names(load(mod).mods().get(0)))
                .containsExactlyInAnyOrder(
                        "info.txt",
                        "creature_astray.txt",
                        "objects/creature_a.txt",
                        "objects/creature_bare.txt",
                        "objects/Dogs.TXT",
                        "graphics/deep/graphics_a.txt");
    }

    @Test
    void aFolderOfModsLoadsVanillaFirstThenByRequirementsAndName() throws IOException {
        mod(folder.resolve("a"), "[REQUIRES_ID_BEFORE_ME:c]");
        mod(folder.resolve("b"), "[REQUIRES_ID:d]");
        mod(folder.resolve("c"), "");
        mod(folder.resolve("d"), "");
        mod(folder.resolve("more/e"), "[REQUIRES_ID_AFTER_ME:c]");
        mod(folder.resolve("vanilla_bodies"), "");
        mod(folder.resolve("vanilla_text"), "");
        mod(folder.resolve("vanilla_aardvarks"), "");
        mod(folder.resolve("mod_upload/a"), "");
        assertThat(ids(load(folder)))
                .containsExactly("vanilla_text", "vanilla_bodies", "vanilla_aardvarks", "d", "b", "e", "c", "a");
    }

    @Test
    void modsThatRequireEachOtherStillLoad() throws IOException {
        mod(folder.resolve("a"), "[REQUIRES_ID_BEFORE_ME:b]");
        mod(folder.resolve("b"), "[REQUIRES_ID_BEFORE_ME:a]");
        assertThat(ids(load(folder))).containsExactly("a", "b");
    }

    @Test
    void severalPathsKeepTheirOrderAndEachModLoadsOnce() throws IOException {
        Path a = mod(folder.resolve("a"), "");
        Path b = mod(folder.resolve("b"), "[REQUIRES_ID_BEFORE_ME:a]");
        assertThat(ids(load(b, a, b.resolve("info.txt"), folder))).containsExactly("b", "a");
    }

    @Test
    void aLoneFileOrSubfolderIsReportedWithinItsMod() throws IOException {
        Path mod = mod(folder.resolve("m"), "");
        Path file = write(mod.resolve("objects/creature_b.txt"), RAW);
        Workspace workspace = load(file);
        assertThat(workspace.mods().get(0).files()).hasSize(3);
        assertThat(workspace.reportedFileCount()).isEqualTo(1);
        assertThat(workspace.file(file).reported()).isTrue();
        assertThat(load(mod.resolve("objects")).reportedFileCount()).isEqualTo(2);
        assertThat(WorkspaceLoader.modHolding(file)).isEqualTo(mod);
    }

    @Test
    void aFileInNoModLoadsAlone() throws IOException {
        write(folder.resolve("creature_b.txt"), RAW);
        Path file = write(folder.resolve("scrap.raw"), "");
        assertThat(names(load(file).mods().get(0))).containsExactly("scrap.raw");
        assertThat(names(load(folder).mods().get(0))).containsExactly("creature_b.txt");
    }

    @Test
    void aFolderWithoutInfoIsOfVersion47UnlessItPatches() throws IOException {
        write(folder.resolve("objects/creature_a.txt"), RAW);
        write(folder.resolve("objects/text/secret_death.txt"), "the grave");
        assertThat(load(folder).version()).isEqualTo(GameVersion.V47);
        assertThat(load(folder).reportedFileCount()).isEqualTo(1);
        write(folder.resolve("objects/creature_b.txt"), RAW + "[SELECT_CREATURE:DOG]");
        assertThat(load(folder).version()).isEqualTo(GameVersion.NEWEST);
    }

    @ParameterizedTest
    @CsvSource({
        "reaction, REACTION, CUT_REACTION:SOAP, V53",
        "interaction, INTERACTION, SELECT_INTERACTION:CURSE, V53",
        "language, LANGUAGE, SELECT_SYMBOL:WAR, V53",
        "entity, ENTITY, ENTITY:HIVE][SELECT_SYMBOL:ALL:WAR, V47"
    })
    void aPatchOfAnyKindShowsThatAFolderIsNotOfTheOldVersion(
            String prefix, String type, String token, GameVersion version) throws IOException {
        write(folder.resolve("objects/" + prefix + "_a.txt"), "a\n[OBJECT:" + type + "]\n[" + token + "]");
        assertThat(load(folder).version()).isEqualTo(version);
    }

    @ParameterizedTest
    @CsvSource({"graphics/images/info.txt", "objects/INFO.txt", "sound/info.txt"})
    void aNoteCalledInfoIsNotTheModsOwn(String note) throws IOException {
        Path mod = mod(folder.resolve("mine"), "");
        write(mod.resolve(note), "Art by Ann");
        assertThat(names(load(mod).mods().get(0))).containsExactlyInAnyOrder("info.txt", "objects/creature_a.txt");
    }

    @Test
    void zipsLoadAloneOrAmongMods() throws IOException {
        Path zip = Zips.write(
                folder.resolve("z.zip"),
                "in/info.txt",
                "[ID:zipped]",
                "in/objects/creature_a.txt",
                RAW,
                "__MACOSX/in/info.txt",
                "");
        mod(folder.resolve("a"), "");
        Path inner = zip.resolve("in/objects/creature_a.txt");
        assertThat(load(zip).file(inner).text()).isEqualTo(RAW);
        assertThat(load(inner).reportedFileCount()).isEqualTo(1);
        assertThat(ids(load(folder))).containsExactly("a", "zipped");
    }

    @Test
    void aZipBesideItsUnpackedCopyIsPassedOver() throws IOException {
        Zips.write(folder.resolve("moss-1.0.zip"), "info.txt", "[ID:moss]");
        Path unpacked = mod(folder.resolve("moss"), "");
        assertThat(load(folder).mods()).extracting(Mod::root).containsExactly(unpacked);
    }

    @Test
    void aZipThatCannotBeReadStandsAsOneUnreadableFileBesideTheOtherMods() throws IOException {
        Path good = mod(folder.resolve("good"), "");
        Path broken = write(folder.resolve("broken.zip"), "text");
        Workspace workspace = load(folder);
        assertThat(workspace.file(good.resolve("info.txt"))).isNotNull();
        assertThat(workspace.file(broken).reported()).isTrue();
        assertThat(workspace.file(broken).content().whyUnreadable()).contains("not a zip");
    }

    @Test
    void whatCannotBeOpenedIsRefusedWithItsCause() throws IOException {
        assertThatThrownBy(() -> load(folder)).hasMessageContaining("holds no raws");
        assertThatThrownBy(() -> load(folder.resolve("absent"))).hasMessageContaining("no such file");
        Path zip = write(folder.resolve("broken.zip"), "text");
        assertThatThrownBy(() -> load(zip)).hasMessageContaining("not a zip");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void loopsOfLinksEndAndLoadNothingTwice() throws IOException {
        Path mod = mod(folder.resolve("m"), "");
        Path objects = mod.resolve("objects");
        write(objects.resolve("sub/creature_b.txt"), RAW);
        Files.createSymbolicLink(objects.resolve("up"), mod);
        Files.createSymbolicLink(objects.resolve("alias"), objects.resolve("sub"));
        Files.createSymbolicLink(folder.resolve("again"), folder);
        Path loop = Files.createSymbolicLink(
                objects.resolve("creature_loop.txt"), folder.getFileSystem().getPath("creature_loop.txt"));
        Workspace workspace = load(folder);
        assertThat(workspace.reportedFileCount()).isEqualTo(4);
        assertThat(workspace.file(loop).content().whyUnreadable()).contains("loop");
    }

    @Test
    void aBinaryFileIsUnreadableButOnePaddedWithZerosIsNot() throws IOException {
        Path mod = mod(folder.resolve("m"), "");
        Path binary = write(mod.resolve("objects/creature_b.txt"), "PNG\0\0\0\rIHDR\0\0\0 \0\0\0 [");
        Path padded = write(mod.resolve("objects/creature_c.txt"), RAW + "\0".repeat(100));
        assertThat(load(mod).file(binary).content().whyUnreadable()).isEqualTo("it is not a text file");
        assertThat(load(mod).file(padded).text()).startsWith(RAW);
    }

    @Test
    void loadingAgainReadsOnlyWhatChanged() throws IOException {
        Path mod = mod(folder.resolve("m"), "");
        Path changed = write(mod.resolve("objects/creature_b.txt"), RAW);
        Path same = mod.resolve("objects/creature_a.txt");
        Workspace before = load(mod);
        write(changed, RAW + "[CREATURE:X]");
        Path added = write(mod.resolve("objects/creature_c.txt"), RAW);
        Workspace after = load(mod);
        assertThat(after.file(same)).isSameAs(before.file(same));
        assertThat(after.file(changed).text()).endsWith("[CREATURE:X]");
        assertThat(after.file(added)).isNotNull();
    }

    @Test
    void aLoadCanBeCancelled() throws IOException {
        List<Path> paths = List.of(mod(folder.resolve("m"), ""));
        LoadProgress impatient = new LoadProgress() {
            private volatile boolean begun;

            @Override
            public void update(int done, int total) {
                begun = true;
            }

            @Override
            public boolean isCancelled() {
                return begun;
            }
        };
        assertThatThrownBy(() -> loader.load(paths, GameChoice.NONE, null, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "vanilla-52.03, 23, MODULE, V52, 240",
        "vanilla-50.09, 21, MODULE, V50, 190",
        "vanilla-53.15, 1, FLAT, V53, 150",
        "vanilla-0.47.05, 1, RAW_FOLDER, V47, 75",
        "mods/invisible-graphics, 8, MODULE, V53, 16",
        "mods/spacefox-0.47, 1, RAW_FOLDER, V47, 26",
        "mods/streamlined-0.47, 1, RAW_FOLDER, V47, 90",
        "mods/skilevak, 1, MODULE, V53, 2"
    })
    void realFoldersAreRecognised(String path, int mods, Mod.Layout layout, GameVersion version, int fewestFiles)
            throws IOException {
        Workspace workspace = load(Corpus.path(path));
        assertThat(workspace.mods()).hasSize(mods).allMatch(mod -> mod.layout() == layout);
        assertThat(workspace.version()).isEqualTo(version);
        assertThat(workspace.reportedFileCount()).isGreaterThanOrEqualTo(fewestFiles);
    }

    @Test
    void aZipAmongAModsRawsIsNotLoadedWhateverItsLetterCase() throws IOException {
        Path mod = mod(folder.resolve("moss"), "");
        int files = load(mod).reportedFileCount();
        Zips.write(Files.createDirectories(mod.resolve("objects")).resolve("OLD.ZIP"), "creature_old.txt", RAW);
        assertThat(load(mod).reportedFileCount()).isEqualTo(files);
    }
}
