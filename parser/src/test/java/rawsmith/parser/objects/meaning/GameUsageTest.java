package rawsmith.parser.objects.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.Completion;
import rawsmith.parser.editing.assist.Completions;
import rawsmith.parser.editing.assist.Hovers;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Severity;

class GameUsageTest {
    private static final String STONE =
            "[INORGANIC:MOSSITE][RADIANCE:3][ENVIRONMENT:METEORIC:CLUSTER:10][IS_STONE:SHINY]";

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        info("game/vanilla_materials", "vanilla_materials", "");
        raw("game/vanilla_materials/objects/inorganic_a.txt", "INORGANIC", STONE);
        info("moss", "moss", "");
    }

    private void info(String folder, String id, String more) throws IOException {
        Files.createDirectories(home.resolve(folder));
        Files.writeString(
                home.resolve(folder).resolve("info.txt"),
                """
                [ID:%s][NAME:n][AUTHOR:Bay 12][NUMERIC_VERSION:5499][DISPLAYED_VERSION:1]
                [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]%s"""
                        .formatted(id, more));
    }

    private Path raw(String path, String type, String text) throws IOException {
        Path file = home.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(
                file, file.getFileName().toString().replace(".txt", "") + "\n[OBJECT:" + type + "]\n" + text);
    }

    private Analysis analyse(String folder) throws IOException {
        Analysis analysis = Analysis.of(new WorkspaceLoader()
                .load(List.of(home.resolve(folder)), new GameChoice.Folder(home.resolve("game")), null));
        assertThat(analysis.failures()).isEmpty();
        return analysis;
    }

    /** Each error and warning as its code, and its suggestion if it has one. */
    private List<String> problems(String folder) throws IOException {
        return analyse(folder).problems().stream()
                .filter(problem -> problem.severity() != Severity.INFO)
                .map(problem -> problem.code().id() + (problem.suggestion() == null ? "" : " " + problem.suggestion()))
                .toList();
    }

    private List<String> problemsOfPatch(String tokens) throws IOException {
        raw("moss/objects/inorganic_m.txt", "INORGANIC", "[SELECT_INORGANIC:MOSSITE]" + tokens);
        return problems("moss");
    }

    @Test
    void theGamesTokensWordsAndFormsAreAcceptedAndSuggested() throws IOException {
        assertThat(problemsOfPatch("[RADIANCE:5][ENVIRONMENT:METEORIC:VEIN:10][IS_STONE:DULL]"))
                .isEmpty();
        assertThat(problemsOfPatch("[RADAINCE:5][ENVIRONMENT:METEORIK:VEIN:10]"))
                .containsExactly("unknown-token RADIANCE", "unknown-value METEORIC");
    }

    @Test
    void whatIsNewDoesNotExcuseTheRestOfTheToken() throws IOException {
        assertThat(problemsOfPatch("[ENVIRONMENT:METEORIC:VIEN:10][IS_STONE:1:2]"))
                .containsExactly("unknown-value VEIN", "surplus-argument");
    }

    @Test
    void aTokenIsLearntOnlyForItsPlace() throws IOException {
        raw("moss/objects/item_m.txt", "ITEM", "[ITEM_TOY:TOP][NAME:top:tops][RADIANCE:3]");
        assertThat(problems("moss")).containsExactly("unknown-token");
    }

    @Test
    void aModuleThatTheModLeavesOutStillTeaches() throws IOException {
        info("moss", "moss", "[CONFLICTS_WITH_ID:vanilla_materials]");
        raw("moss/objects/inorganic_m.txt", "INORGANIC", STONE);
        assertThat(problems("moss")).isEmpty();
    }

    @Test
    void filesThatAreCheckedTeachNothing() throws IOException {
        assertThat(problems("game")).containsExactly("unknown-token", "unknown-value", "surplus-argument");
    }

    @Test
    void aCreaturesNewTokenMayBeCarriedOrRemovedByAVariation() throws IOException {
        raw("game/vanilla_materials/objects/creature_a.txt", "CREATURE", "[CREATURE:OWL][HOOTS:3]");
        raw(
                "moss/objects/c_variation_m.txt",
                "CREATURE_VARIATION",
                "[CREATURE_VARIATION:LOUD][CV_REMOVE_TAG:HOOTS][CV_NEW_TAG:HOOTS:9]");
        assertThat(problems("moss")).isEmpty();
    }

    @Test
    void newGraphicsAndTheGamesOwnStrayCellAreAccepted() throws IOException {
        raw("game/vanilla_materials/objects/creature_a.txt", "CREATURE", "[CREATURE:OWL]");
        raw(
                "game/vanilla_materials/graphics/tile_page_a.txt",
                "TILE_PAGE",
                "[TILE_PAGE:P][TILE_DIM:32:32][PAGE_DIM:1:2]");
        String lines =
                "[CREATURE_GRAPHICS:OWL][SKELETON:P:1:0][ASLEEP:P:0:0][STAR_GRAPHICS:P:0:0:RED][TILE_GRAPHICS:P:0:0:COMET]";
        raw("game/vanilla_materials/graphics/graphics_a.txt", "GRAPHICS", lines);
        raw("moss/graphics/graphics_m.txt", "GRAPHICS", lines + "[CREATURE_GRAPHICS:OWL][DEFAULT:P:1:1]");
        assertThat(problems("moss")).containsExactly("cell-outside-page");
    }

    @Test
    void theyAreCompleted() throws IOException {
        assertThat(completions("[RADI")).contains("RADIANCE");
        assertThat(completions("[ENVIRONMENT:METE")).contains("METEORIC");
    }

    @Test
    void aHoverShowsHowTheGameWritesThem() throws IOException {
        Path file = raw("moss/objects/inorganic_m.txt", "INORGANIC", "[SELECT_INORGANIC:MOSSITE]\n[RADIANCE:5]");
        assertThat(Hovers.at(analyse("moss"), file, Files.readString(file).indexOf("RADIANCE") + 1))
                .hasValueSatisfying(hover -> assertThat(hover.description()).contains("[RADIANCE:"));
    }

    @Test
    void theModsOwnInventedTokensAreCompletedToo() throws IOException {
        Files.writeString(home.resolve("moss/rawsmith.toml"), "version = 1\ntokens = [\"MOSS_RELOAD\"]\n");
        assertThat(completions("[MOSS_R")).contains("MOSS_RELOAD");
    }

    @Test
    void aModuleThatAModReplacesStillTeaches() throws IOException {
        info("edited", "vanilla_materials", "");
        raw("edited/objects/inorganic_a.txt", "INORGANIC", STONE + "[GLOOM]");
        assertThat(problems("edited")).containsOnlyOnce("unknown-token").doesNotContain("unknown-value");
    }

    private List<String> completions(String typed) throws IOException {
        Path file = raw("moss/objects/inorganic_m.txt", "INORGANIC", "[SELECT_INORGANIC:MOSSITE]\n" + typed);
        return Completions.at(analyse("moss"), file, Files.readString(file).length()).items().stream()
                .map(Completion::label)
                .toList();
    }

    @Test
    void aWordIsLearntAsAnIdOnlyWhereTheGameHasItForOne() throws IOException {
        String reagent = "[REACTION:%s][ADVENTURE_MODE_ENABLED][NAME:n][REAGENT:a:150:BAR:NONE:%s]";
        raw(
                "game/vanilla_materials/objects/reaction_a.txt",
                "REACTION",
                reagent.formatted("A", "NONE:NONE") + "[REAGENT:b:1:BAR:NONE:INORGANIC:ANY_METAL]");
        raw("moss/objects/reaction_m.txt", "REACTION", reagent.formatted("B", "INORGANIC:ANY_METAL"));
        assertThat(problems("moss")).isEmpty();
        raw("moss/objects/reaction_m.txt", "REACTION", reagent.formatted("B", "CREATURE_MAT:NONE:BONE"));
        assertThat(problems("moss")).containsExactly("unknown-reference");
    }
}
