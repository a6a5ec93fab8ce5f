package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.SmallWorld;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

class AnalysisTest {
    private static List<String> described(Analysis analysis) {
        assertThat(analysis.failures()).isEmpty();
        return analysis.problems().stream()
                .map(problem -> problem.file() + " " + problem.span() + problem.severity() + problem.message()
                        + problem.fixes().stream()
                                .filter(Fix.Edit.class::isInstance)
                                .toList())
                .toList();
    }

    private static Workspace edited(Workspace workspace, Random random) {
        List<RawFile> files = SmallWorld.reportedFiles(workspace);
        RawFile file = files.get(random.nextInt(files.size()));
        SyntaxTree donor = random.nextBoolean()
                ? file.tree()
                : files.get(random.nextInt(files.size())).tree();
        Span line =
                file.tree().lines().span(1 + random.nextInt(file.tree().lines().count()));
        int at = random.nextInt(file.text().length() + 1);
        TextEdit edit =
                switch (random.nextInt(4)) {
                    case 0 -> TextEdit.delete(line);
                    case 1 ->
                        TextEdit.insert(
                                line.start(),
                                donor.lines()
                                                .span(1
                                                        + random.nextInt(
                                                                donor.lines().count()))
                                                .of(donor.text()) + "\n");
                    case 2 ->
                        TextEdit.insert(
                                at,
                                List.of("[", "]", ":", "\n", "X", "9", "#", "[CUT_CREATURE:MOTH]")
                                        .get(random.nextInt(8)));
                    default -> TextEdit.delete(new Span(at, Math.min(file.text().length(), at + 1)));
                };
        return workspace.withEdits(List.of(FileEdit.of(file.path(), edit)));
    }

    @Property(seed = "3", tries = 150)
    void afterAnyEditsAnUpdateEqualsAFreshAnalysis(@ForAll long seed) {
        Random random = new Random(seed);
        Analysis analysis = SmallWorld.raws().analysis();
        for (int step = 0; step < 20; step++) {
            analysis = analysis.update(edited(analysis.workspace(), random));
            assertThat(described(analysis)).isEqualTo(described(Analysis.of(analysis.workspace())));
        }
    }

    @Test
    void anEditRedoesOnlyWhatDependsOnIt() {
        Analysis before = SmallWorld.raws().analysis();
        RawFile patch = before.workspace().mods().get(1).files().get(0);
        Analysis after = before.update(before.workspace().withText(patch.path(), patch.text() + "[NOFEAR]"));
        assertThat(after.meanings().all())
                .filteredOn(meaning -> !before.meanings().all().contains(meaning))
                .hasToString("[CREATURE:MOTH, CREATURE:GREAT_MOTH]");
    }

    @Test
    void aBugInOneCheckIsOneProblemAndTheOthersStillRun() {
        List<Check> checks = new ArrayList<>(AllChecks.all());
        checks.add(0, (FileCheck) (file, report) -> {
            throw new IllegalStateException("broken");
        });
        Analysis analysis = Analysis.of(
                Raws.mod()
                        .with("PLANT", "")
                        .with("CREATURE", "[CREATURE:X][FLEIR]")
                        .workspace(),
                checks);
        assertThat(analysis.failures()).hasSize(1);
        assertThat(analysis.problems())
                .extracting(Problem::code)
                .containsOnlyOnce(Codes.INTERNAL_ERROR, Codes.UNKNOWN_TOKEN);
    }

    private static String broken() {
        throw new IllegalStateException("broken");
    }

    private static Analysis withCheck(Check check) {
        List<Check> checks = new ArrayList<>(AllChecks.all());
        checks.add(0, check);
        Analysis analysis =
                Analysis.of(Raws.mod().with("CREATURE", "[CREATURE:X][FLEIR]").workspace(), checks);
        for (Analysis each : List.of(analysis, analysis.update(analysis.workspace()))) {
            assertThat(each.failures()).hasSize(1);
            assertThat(each.problems())
                    .extracting(Problem::code)
                    .containsOnlyOnce(Codes.INTERNAL_ERROR, Codes.UNKNOWN_TOKEN);
        }
        return analysis;
    }

    @Test
    void soIsABugInChoosingWhatToCheck() {
        withCheck(new ObjectCheck() {
            @Override
            public boolean appliesTo(RawObject object) {
                return broken().isEmpty();
            }

            @Override
            public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {}
        });
    }

    @Test
    void aBugInAFixOrAGuessLeavesItsProblemStanding() {
        List<UnaryOperator<Finding>> cures = List.of(
                found -> found.withFix(
                        workspace -> new Fix.Edit(broken(), found.place().file(), TextEdit.insert(0, ""))),
                found -> found.guessing(AnalysisTest::broken));
        for (UnaryOperator<Finding> cure : cures) {
            FileCheck check = (file, report) ->
                    report.accept(cure.apply(Finding.info(file.place(Span.at(1)), Codes.IDLE_EDIT, "Found.")));
            assertThat(withCheck(check).problems()).extracting(Problem::message).contains("Found.");
        }
    }

    @Test
    void aFindingWithNoPlaceInItsFileIsABugInItsCheck() {
        withCheck((FileCheck) (file, report) -> report.accept(Finding.info(
                Place.of(SyntaxTree.parse(file.file().path(), "other\n[A]")
                        .tokens()
                        .get(0)),
                Codes.IDLE_EDIT,
                "Lost.")));
    }

    @Test
    void listsAHundredThousandProblems() {
        String typos =
                IntStream.range(0, 100_000).mapToObj(n -> "[TYPO" + n + "]").collect(Collectors.joining());
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:X]" + typos)
                        .analysis()
                        .problems())
                .filteredOn(problem -> problem.code().equals(Codes.UNKNOWN_TOKEN))
                .hasSize(100_000);
    }

    @Test
    void aMistakeIsNotRepeatedAlongAChainOfCopiesButANewOneIsFound() {
        StringBuilder chain = new StringBuilder("[CREATURE:C0][NAME:a:b:c][SELECT_CASTE:FIRST]");
        for (int i = 1; i <= 5000; i++) {
            chain.append("\n[CREATURE:C" + i + "][COPY_TAGS_FROM:C" + (i - 1) + "][PREFSTRING:p]");
        }
        assertThat(Raws.mod().with("CREATURE", chain + "[SELECT_CASTE:LAST]").problems(Codes.UNKNOWN_REFERENCE))
                .containsExactly("error «FIRST» C0 has no caste FIRST.", "error «LAST» C5000 has no caste LAST.");
    }
}
