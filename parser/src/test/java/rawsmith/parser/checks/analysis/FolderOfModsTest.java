package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

class FolderOfModsTest {
    private static final String BALL = "[ITEM_TOY:BALL][NAME:ball:balls]";
    private static final String TOP = "[ITEM_TOY:TOP][NAME:top:tops]";
    private static final String NO_ITEMS = "[CONFLICTS_WITH_ID:vanilla_items]";

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        mod("../game/vanilla_items", "vanilla_items", 5203, "", BALL);
        mod("../game/vanilla_plants", "vanilla_plants", 5203, "", "");
    }

    private Path mod(String folder, String id, int version, String relations, String items) throws IOException {
        Path root = home.resolve("mods").resolve(folder).normalize();
        write(
                root.resolve("info.txt"),
                """
                [ID:%s][NAME:n][AUTHOR:a][NUMERIC_VERSION:%d][DISPLAYED_VERSION:1]
                [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]
                %s"""
                        .formatted(id, version, relations));
        write(root.resolve("objects/item_a.txt"), "item_a\n[OBJECT:ITEM]\n" + items);
        return root;
    }

    private Path mod(String id, String relations, String items) throws IOException {
        return mod(id, id, 1, relations, items);
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private Workspace load(Path... paths) throws IOException {
        return new WorkspaceLoader().load(List.of(paths), new GameChoice.Folder(home.resolve("game")), null);
    }

    private Workspace folder() throws IOException {
        return load(home.resolve("mods"));
    }

    /** The errors and warnings, each as its mod's folder, its severity and its code. */
    private static List<String> problems(Workspace workspace) {
        Analysis analysis = Analysis.of(workspace);
        assertThat(analysis.failures()).isEmpty();
        return analysis.problems().stream()
                .filter(problem -> problem.severity() != Severity.INFO)
                .map(problem -> workspace.modOf(problem.file()).root().getFileName() + " "
                        + problem.severity().label() + " " + problem.code().id())
                .toList();
    }

    private static List<String> ids(Workspace workspace) {
        return workspace.mods().stream().map(Mod::id).toList();
    }

    @Test
    void aModThatReplacesAModuleDoesNotTakeItFromItsNeighbours() throws IOException {
        mod("patch", "", "[SELECT_ITEM:BALL][HARD_MAT]");
        mod("total", NO_ITEMS, BALL + "[HARD_MTA]");
        mod("with_total", "[REQUIRES_ID_BEFORE_ME:total]", "[SELECT_ITEM:BALL]");
        assertThat(folder().sets().stream().map(FolderOfModsTest::ids))
                .containsExactlyInAnyOrder(
                        List.of("vanilla_plants", "vanilla_items", "patch"),
                        List.of("vanilla_plants", "total", "with_total"));
        assertThat(problems(folder())).containsExactly("total error unknown-token");
    }

    @Test
    void rivalsAreCheckedApartInAFolderAndAreAnErrorInAList() throws IOException {
        Path one = mod("one", "[CONFLICTS_WITH_ID:other]", TOP);
        Path other = mod("other", "", TOP);
        assertThat(problems(folder())).isEmpty();
        assertThat(problems(load(one, other)))
                .containsExactly("one error mod-relation", "other error duplicate-object");
    }

    @Test
    void aDuplicateIsAWarningBetweenNeighboursUnlessOneRequiresTheOther() throws IOException {
        mod("a", "", TOP);
        mod("b", "", TOP);
        assertThat(problems(folder())).containsExactly("b warning duplicate-object");
        mod("b", "[REQUIRES_ID:a]", TOP);
        assertThat(problems(folder())).containsExactly("b error duplicate-object");
    }

    @Test
    void twoVersionsAreNoProblemInAFolderAndOneErrorInAList() throws IOException {
        Path older = mod("older", "toys", 1, "", TOP);
        Path newer = mod("newer", "toys", 2, "", TOP + "[ITEM_TOY:KITE][NAME:kite:kites]");
        mod("user", "[REQUIRES_ID_BEFORE_ME:toys]", "[SELECT_ITEM:KITE]");
        assertThat(problems(folder())).isEmpty();
        assertThat(problems(load(older, newer))).containsExactly("newer error duplicate-mod");
        mod("older", "toys", 2, "", TOP);
        assertThat(problems(folder())).containsExactly("older warning duplicate-mod");
    }

    @Test
    void aModFindsTheNeighbourThatItUsesWhateverTheirNamesAndRivals() throws IOException {
        mod("addon", "", "[SELECT_ITEM:TOP]");
        mod("plain", "[CONFLICTS_WITH_ID:tops]", "");
        mod("tops", "[CONFLICTS_WITH_ID:vanilla_plants]", TOP);
        assertThat(problems(folder())).isEmpty();
    }

    @Test
    void aModuleThatMustFollowAModMovesBehindItAndBeforeTheOthers() throws IOException {
        mod("a_patch", "", "[SELECT_ITEM:BALL]");
        Path reskin = mod("reskin", "[REQUIRES_ID_AFTER_ME:vanilla_items]", "");
        assertThat(ids(folder())).containsExactly("vanilla_plants", "reskin", "vanilla_items", "a_patch");
        assertThat(problems(folder())).isEmpty();
        mod("reskin", "[REQUIRES_ID_AFTER_ME:vanilla_items]", BALL);
        assertThat(problems(load(reskin))).containsExactly("reskin error duplicate-object");
    }

    @Test
    void withNoGameTheIdsOfAModuleThatIsLeftOutAreFree() throws IOException {
        String boat = "[ITEM_TOY:ITEM_TOY_BOAT][NAME:boat:boats]";
        List<Path> total = List.of(mod("total", NO_ITEMS, boat + "[SELECT_ITEM:ITEM_TOY_AXE]"));
        assertThat(problems(new WorkspaceLoader().load(total, GameChoice.BUNDLED, null)))
                .containsExactly("total warning patch-without-target");
    }

    @Test
    void anEditIsCheckedInItsOwnSetAndLeavesTheOthersAlone() throws IOException {
        Path older = mod("older", "toys", 1, "", TOP).resolve("objects/item_a.txt");
        Path newer = mod("newer", "toys", 2, "", TOP).resolve("objects/item_a.txt");
        Analysis before = Analysis.of(folder());
        Workspace edited = before.workspace().withText(older, Files.readString(older) + "[HARD_MTA]");
        Analysis after = before.update(edited);
        assertThat(after.problems()).isEqualTo(Analysis.of(edited).problems());
        assertThat(after.problems(older)).hasSize(1);
        assertThat(after.seenFrom(newer)).isSameAs(before.seenFrom(newer));
        assertThat(after.seenFrom(older).catalog().find("ITEM", "TOP").head().file())
                .isEqualTo(older);
    }

    @Test
    void aLauncherPackLoadsItsLiveRawsAndNotItsStoredOnes() throws IOException {
        Path pack = home.resolve("pack");
        Path live = pack.resolve("Dwarf Fortress/raw");
        write(pack.resolve("Dwarf Fortress/data/init/init.txt"), "");
        for (String raws : List.of(
                "Dwarf Fortress/raw",
                "LNP/baselines/df_47_05/raw",
                "LNP/graphics/Tiles/raw",
                "LNP/graphics/Text/raw",
                "raw backup 2")) {
            write(pack.resolve(raws).resolve("objects/item_a.txt"), "item_a\n[OBJECT:ITEM]\n" + BALL);
        }
        Workspace workspace = new WorkspaceLoader().load(List.of(pack), GameChoice.NONE, null);
        assertThat(workspace.mods()).extracting(Mod::root).containsExactly(live);

        Workspace stored = new WorkspaceLoader().load(List.of(pack.resolve("LNP")), GameChoice.NONE, null);
        assertThat(stored.sets()).hasSize(2).allMatch(set -> set.reportedFileCount() == 1);
        assertThat(Stream.of(workspace, stored)).allMatch(each -> problems(each).isEmpty());
    }

    @Test
    void aNeighboursCutIsNotHeldAgainstAModUnlessTheUserListsBoth() throws IOException {
        Path cut = mod("a", "", "[CUT_ITEM:BALL]");
        Path patch = mod("b", "", "[SELECT_ITEM:BALL][HARD_MAT]");
        assertThat(problems(folder())).isEmpty();
        assertThat(problems(load(cut, patch))).containsExactly("b warning patch-without-target");
    }

    @Test
    void aModWithNoInfoTxtIsAnErrorThatNamesTheMisnamedFile() throws IOException {
        Path root = mod("a", "", TOP);
        Files.move(root.resolve("info.txt"), root.resolve("info.txt.txt"));
        assertThat(problems(folder())).containsExactly("a error missing-info");
        assertThat(Analysis.of(folder()).problems().get(0).message()).contains("Rename info.txt.txt");
        Files.delete(root.resolve("info.txt.txt"));
        assertThat(problems(folder())).containsExactly("a error missing-info");
    }

    @Test
    void aHiddenFolderUnderGraphicsIsLoaded() throws IOException {
        Path root = mod("a", "", TOP);
        write(
                root.resolve("graphics/.old/graphics_a.txt"),
                "graphics_a\n[OBJECT:GRAPHICS]\n[TILE_GRAPHICS:GONE:0:0:ITEM_BIN]");
        assertThat(problems(folder())).containsExactly("a error unknown-reference");
    }

    @Test
    void modsThatAreCheckedApartButCouldBothBeTickedAreStillWarnedOfADuplicate() throws IOException {
        mod("a", "", TOP + "[CUT_ITEM:BALL]");
        mod("b", "", TOP + "[SELECT_ITEM:BALL][HARD_MAT]");
        mod("c", "[CONFLICTS_WITH_ID:a][CONFLICTS_WITH_ID:b]", TOP);

        assertThat(problems(folder())).containsExactly("b warning duplicate-object");
    }
}
