package rawsmith.app.editing.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;

class OpeningJourneyTest {
    private static final String FILE = "objects/creature_trial.txt";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void writeTwoMods() {
        window.write(FILE, "creature_trial\n[OBJECT:CREATURE]\n[SELECT_CREATURE:BASE_BEAST]\n");
        window.write("../base/info.txt", "[ID:base]");
        window.write("../base/objects/creature_base.txt", "creature_base\n[OBJECT:CREATURE]\n[CREATURE:BASE_BEAST]\n");
    }

    @Test
    void aFirstStartAsksNothingAndTypesIntoACopyOfTheSampleMod() {
        window.start();

        window.robot().write("x");

        window.await(() -> window.text().startsWith("xcreature_cave_moth"));
        assertThat(window.editor().document().path()).startsWith(UserFolders.data());
        assertThat(window.dialogs().questions()).isEmpty();
    }

    @Test
    void theNextStartHasTheLastWorkspaceAndItsTabsInOrder() {
        window.write("objects/creature_z.txt", "creature_z\n");
        window.open(FILE);
        window.open("info.txt");
        window.open("objects/creature_z.txt");
        window.open("info.txt");

        window.stop();
        window.start();

        assertThat(tabs()).containsExactly("creature_trial.txt", "info.txt", "creature_z.txt");
        assertThat(window.editor().document().name()).isEqualTo("info.txt");
    }

    @Test
    void anotherModReplacesThisOneAndTheOldOneIsAmongTheRecent() {
        window.open(FILE);
        window.dialogs().pick(base());
        window.run("file.openMod");
        window.await(() -> tabs().equals(List.of("creature_base.txt")));

        window.click("_File");
        window.click("Open Recent");
        window.robot().moveTo(window.find(base().toString()));
        window.click(window.mod().toString());

        window.await(() -> tabs().equals(List.of("creature_trial.txt")));
    }

    @Test
    void aFolderWithoutRawsIsRefusedAndCostsNothing() throws IOException {
        window.open(FILE);
        Path empty = Files.createDirectory(window.mod().resolveSibling("empty"));

        assertThat(window.join(() -> window.workbench().project().open(List.of(empty))))
                .isFalse();

        assertThat(window.notices()).singleElement().asString().contains("empty");
        assertThat(tabs()).containsExactly("creature_trial.txt");
    }

    @Test
    void anAddedModLoadsFirstAndIsRememberedWithTheVersion() {
        assertThat(window.open(FILE).problems(window.mod().resolve(FILE))).isNotEmpty();
        window.run("file.game");
        window.dialogs().pick(base());
        window.click("#add-mod");
        window.click("#game-version");
        window.click("51");
        window.click("OK");
        window.await(() -> window.workbench().project().paths().getValue().size() == 2);

        window.stop();
        Analysis analysis = window.open(FILE);

        assertThat(analysis.workspace().mods()).extracting(Mod::id).containsExactly("base", "trial");
        assertThat(analysis.workspace().version()).isEqualTo(GameVersion.V51);
        assertThat(analysis.problems(window.mod().resolve(FILE))).isEmpty();
    }

    @Test
    void theChosenGameLoadsBeneathTheModAndIsReadOnly() {
        window.write(
                "../game/vanilla_creatures/info.txt",
                "[ID:vanilla_creatures][NUMERIC_VERSION:5203][DISPLAYED_VERSION:52.03]");
        Path vanilla = window.write(
                "../game/vanilla_creatures/objects/creature_game.txt", "creature_game\n[OBJECT:CREATURE]\n");
        window.open(FILE);
        window.click("No game");
        window.dialogs().pick(window.mod().resolveSibling("game"));
        window.click("#choose-game");
        window.click("OK");
        window.find("Vanilla 52 (read-only)");

        window.join(() -> window.workbench().documents().open(vanilla));

        assertThat(window.get(() -> window.editor().area().isEditable())).isFalse();
        assertThat(window.join(() ->
                        window.workbench().documents().apply(List.of(FileEdit.of(vanilla, TextEdit.insert(0, "x"))))))
                .isFalse();
        assertThat(window.text()).startsWith("creature_game");
    }

    @Test
    void theHintThatNoGameWasFoundGoesWhenThereIsOne() {
        window.write("../game/vanilla_creatures/info.txt", "[ID:vanilla_creatures][NUMERIC_VERSION:5203]");
        window.write("../game/vanilla_creatures/objects/creature_game.txt", "creature_game\n[OBJECT:CREATURE]\n");
        new GameOptions(GameOptions.Source.FIND, null, null).write(window.settings());
        assumeThat(window.open(FILE).workspace().usesBundledIds())
                .as("no game is installed")
                .isTrue();
        window.await(() -> window.notices().toString().contains("was not found"));

        window.click("No game");
        window.dialogs().pick(window.mod().resolveSibling("game"));
        window.click("#choose-game");
        window.click("OK");

        window.await(() -> window.notices().isEmpty());
    }

    @Test
    void rawsOfTheOldLayoutOverANewGameGetAWarningUntilAnotherModIsOpened() {
        window.write("../game/vanilla_creatures/info.txt", "[ID:vanilla_creatures][NUMERIC_VERSION:5203]");
        window.write("../game/vanilla_creatures/objects/creature_game.txt", "creature_game\n[OBJECT:CREATURE]\n");
        window.write("../raw/objects/creature_old.txt", "creature_old\n[OBJECT:CREATURE]\n");
        new GameOptions(GameOptions.Source.FOLDER, window.mod().resolveSibling("game"), null).write(window.settings());

        window.start(window.mod().resolveSibling("raw"));

        assertThat(window.notices())
                .containsExactly("raw has no info.txt, as in version 0.47, but is checked against game 52.");
        assertThat(window.join(() -> window.workbench().project().open(List.of(window.mod()))))
                .isTrue();
        window.await(() -> window.notices().isEmpty());
    }

    @Test
    void aGameFolderThatIsGoneIsReportedAndTheModIsStillChecked() {
        new GameOptions(GameOptions.Source.FOLDER, window.mod().resolveSibling("gone"), null).write(window.settings());

        assertThat(window.open(FILE).workspace().usesBundledIds()).isTrue();

        assertThat(window.notices()).singleElement().asString().contains("gone");
    }

    @Test
    void theGameOutlastsAModFolderThatIsBrieflyGone() throws IOException {
        window.write("../game/vanilla_creatures/info.txt", "[ID:vanilla_creatures]");
        window.write("../game/vanilla_creatures/objects/creature_game.txt", "creature_game\n[OBJECT:CREATURE]\n");
        new GameOptions(GameOptions.Source.FOLDER, window.mod().resolveSibling("game"), null).write(window.settings());
        assertThat(window.open(FILE).workspace().usesBundledIds()).isFalse();

        Path away = Files.move(window.mod(), window.mod().resolveSibling("away"));
        reload();
        reload();
        Files.move(away, window.mod());

        assertThat(reload().workspace().usesBundledIds()).isFalse();
    }

    @Test
    void openingAnImageReadsNoModAgain() {
        window.open(FILE);
        Path unnoticed = window.write("objects/creature_z.txt", "creature_z\n");
        window.write("graphics/images/a.png", "");

        assertThat(window.open("graphics/images/a.png").workspace().file(unnoticed))
                .isNull();
    }

    private Analysis reload() {
        window.onFx(() -> window.workbench().project().filesChanged());
        return window.awaitAnalysis();
    }

    private Path base() {
        return window.mod().resolveSibling("base");
    }

    private List<String> tabs() {
        return window.get(() -> window.workbench().documents().all().stream()
                .map(Document::name)
                .toList());
    }
}
