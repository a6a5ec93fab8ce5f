package rawsmith.parser.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rawsmith.parser.Corpus;
import rawsmith.parser.GeneratedRaws;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.AllChecks;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** Keeps docs/manual/problems.md true: every code is there, every example has its problem, and every cure works. */
class ProblemsPageTest {
    private static final Pattern SECTION = Pattern.compile("(?m)^### (.+)\n(?s:.*?)(?:```diff\n([^`]*)```|(?=^#)|\\z)");

    /** No raw file can cause these. */
    private static final List<String> WITHOUT_EXAMPLE =
            List.of("stale-copy", "left-out-file", "dropped-id", "workshop-limit", "game-log", "internal-error");

    /** The few objects of the game that the examples use, so that they also run with no corpus. */
    private static final Workspace STAND_IN = new Raws()
            .nextMod("game")
            .with("DESCRIPTOR_COLOR", "[COLOR:GREEN][COLOR:BLACK]")
            .with(
                    "MATERIAL_TEMPLATE",
                    "[MATERIAL_TEMPLATE:SKIN_TEMPLATE][MATERIAL_TEMPLATE:MUSCLE_TEMPLATE][MATERIAL_TEMPLATE:STONE_TEMPLATE][STATE_NAME:ALL:stone]")
            .with(
                    "TISSUE_TEMPLATE",
                    "[TISSUE_TEMPLATE:SKIN_TEMPLATE][TISSUE_MATERIAL:MUD][TISSUE_TEMPLATE:MUSCLE_TEMPLATE][TISSUE_MATERIAL:MUD]")
            .with("INORGANIC", "[INORGANIC:IRON][INORGANIC:CHALK][REACTION_CLASS:FLUX]")
            .with("BODY", "[BODY:DOG][BP:HD:head:STP][CATEGORY:HEAD][UPPERBODY][LOWERBODY]")
            .with(
                    "CREATURE",
                    """
                    [CREATURE:DOG][NAME:dog:dogs:dog][CASTE_NAME:dog:dogs:dog][BODY:DOG]
                    [USE_MATERIAL_TEMPLATE:SKIN:SKIN_TEMPLATE][USE_TISSUE_TEMPLATE:SKIN:SKIN_TEMPLATE]
                    [TISSUE_LAYER:BY_CATEGORY:ALL:SKIN]
                    [CREATURE:DWARF][COPY_TAGS_FROM:DOG][INTELLIGENT]
                    """)
            .with("ENTITY", "[ENTITY:MOUNTAIN][CREATURE:DWARF][SITE_CONTROLLABLE][PERMITTED_REACTION:TAN_A_HIDE]")
            .with("PLANT", "[PLANT:OAK]")
            .with("REACTION", "[REACTION:TAN_A_HIDE]")
            .workspace();

    static List<Example> sections() throws IOException {
        List<Example> sections = new ArrayList<>();
        String page =
                Files.readString(GeneratedRaws.path("docs/manual/problems.md")).replace("\r", "");
        for (Matcher section = SECTION.matcher(page); section.find(); ) {
            assertThat(page).as("the table of contents").contains("(#" + section.group(1) + ")");
            sections.add(new Example(section.group(1), Objects.requireNonNullElse(section.group(2), "")));
        }
        return sections;
    }

    static List<Example> examples() throws IOException {
        return sections().stream()
                .filter(section -> !WITHOUT_EXAMPLE.contains(section.code()))
                .toList();
    }

    @Test
    void everyCodeHasOneSection() throws IOException {
        Set<String> codes = new HashSet<>(WITHOUT_EXAMPLE);
        AllChecks.codes().forEach(code -> codes.add(code.id()));
        assertThat(sections()).extracting(Example::code).containsExactlyInAnyOrderElementsOf(codes);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExampleHasItsProblemAndTheCureHasNone(Example example) {
        assertThat(faults(example, Analysis.of(STAND_IN))).isEmpty();
    }

    @Test
    void theExamplesHoldOnTheRealGame() throws IOException {
        Workspace loaded = new WorkspaceLoader()
                .load(List.of(Corpus.path("mods/skilevak")), new GameChoice.Folder(Corpus.path("vanilla-52.03")), null);
        // Layer set templates are newer than this copy of the game.
        Workspace game = new Workspace(loaded.mods().stream().filter(Mod::game).toList(), GameVersion.NEWEST, false);
        Analysis ofGame = Analysis.of(game);
        assertThat(examples().stream().flatMap(example -> faults(example, ofGame).stream()))
                .isEmpty();
    }

    private static List<String> faults(Example example, Analysis game) {
        List<String> faults = new ArrayList<>();
        List<Problem> before = problems(game, example.before());
        if (before.stream().noneMatch(problem -> problem.code().id().equals(example.code()))) {
            faults.add(example + " is not among "
                    + before.stream().map(Problem::message).toList());
        }
        for (Problem problem : problems(game, example.after())) {
            if (problem.severity() != Severity.INFO || problem.code().id().equals(example.code())) {
                faults.add("The cure of " + example + " leaves: " + problem.message());
            }
        }
        return faults;
    }

    private static List<Problem> problems(Analysis game, List<Mod> mods) {
        List<Mod> all = new ArrayList<>(game.workspace().mods());
        // An edited copy of one of the game's modules takes its place.
        all.removeIf(module -> mods.stream().anyMatch(mod -> mod.id().equals(module.id())));
        all.addAll(mods);
        return game.update(new Workspace(all, game.workspace().version(), false))
                .problems();
    }
}
