package rawsmith.parser.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.source.text.TextFile;

class LiveWorkspaceTest {
    private static final String MAKER = "creature_maker\n[OBJECT:CREATURE]\n[CREATURE:BEAST][COPY_TAGS_FROM:DOG]\n";

    private static final class Typed implements OpenText {
        String text;

        Typed(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }

        @Override
        public TextFile format() {
            return null;
        }
    }

    @TempDir
    Path mod;

    private final ManualHost host = new ManualHost();
    private final LiveWorkspace live = new LiveWorkspace(host, new LiveListener() {});
    private final List<Analysis> shown = new ArrayList<>();
    private GameChoice game = GameChoice.BUNDLED;
    private Path maker;
    private Path user;

    @BeforeEach
    void writeTheMod() throws IOException {
        Files.createDirectories(mod.resolve("objects"));
        Files.writeString(mod.resolve("info.txt"), "[ID:trial]");
        maker = Files.writeString(mod.resolve("objects/creature_maker.txt"), MAKER);
        user = Files.writeString(
                mod.resolve("objects/entity_user.txt"),
                "entity_user\n[OBJECT:ENTITY]\n[SELECT_ENTITY:MOUNTAIN][ANIMAL][ANIMAL_TOKEN:BEAST]\n");
        live.followRounds(analysis -> analysis, shown::add);
        live.switchTo(() -> new LoadRequest(List.of(mod), game, null, null), new WorkspaceReloader());
    }

    private Analysis settled() {
        host.runAll();
        assertThat(host.failures).isEmpty();
        return live.fresh().orElseThrow();
    }

    @Test
    void unsavedTextCountsUntilItIsClosed() {
        live.load();
        live.open(maker, new Typed(MAKER.replace("BEAST", "OTHER")));
        assertThat(settled().problems(user)).isNotEmpty();
        live.close(maker, null);
        assertThat(settled().problems(user)).isEmpty();
    }

    @Test
    void aNewUnsavedFileJoinsItsModUntilItIsClosed() throws IOException {
        Files.delete(maker);
        live.load();
        assertThat(settled().problems(user)).isNotEmpty();
        Path notes = mod.resolve("objects/notes.txt");
        live.open(maker, new Typed(MAKER));
        live.open(notes, new Typed("[to do]"));
        assertThat(settled().problems(user)).isEmpty();
        assertThat(settled().workspace().file(notes)).isNull();
        live.close(maker, null);
        assertThat(settled().workspace().file(maker)).isNull();
    }

    @Test
    void anOpenFileThatIsDeletedLeavesTheMod() throws IOException {
        live.open(maker, new Typed(MAKER));
        live.load();
        settled();
        Files.delete(maker);
        live.refresh();
        assertThat(settled().workspace().file(maker)).isNull();
    }

    @Test
    void aRoundThatTypingOvertakesIsNotShown() {
        Typed typed = new Typed(MAKER + "first");
        live.open(maker, typed);
        live.load();
        host.runNext();
        host.runNext();
        typed.text = MAKER + "second";
        live.textChanged();
        settled();
        assertThat(shown).singleElement().satisfies(only -> assertThat(
                        only.workspace().file(maker).text())
                .endsWith("second"));
    }

    @Test
    void withMuchToCheckTheOpenFileComesFirst() throws IOException {
        Path crowd = writeACrowd();
        live.open(maker, new Typed(MAKER + "[FLEIR]"));
        live.load();
        Analysis all = settled();

        assertThat(shown).extracting(Analysis::isComplete).containsExactly(false, true);
        assertThat(shown.get(0).problems()).isNotEmpty().allMatch(problem -> problem.file()
                .equals(maker));
        assertThat(all.problems(crowd)).isNotEmpty();
        assertThat(all.problems().stream().map(Problem::message))
                .containsExactlyElementsOf(Analysis.of(all.workspace()).problems().stream()
                        .map(Problem::message)
                        .toList());
    }

    @Test
    void anEditIsCheckedDuringThePauseAndShownAfterIt() {
        Typed typed = new Typed(MAKER);
        live.open(maker, typed);
        live.load();
        settled();
        shown.clear();
        List<Analysis> made = new ArrayList<>();
        live.followRounds(made::add, added -> {});
        typed.text = MAKER + "[FLEIR]";
        live.textChanged();
        host.runNext();
        host.runLast();
        assertThat(made).hasSize(1);
        assertThat(shown).isEmpty();

        host.runNext();
        assertThat(shown).isEqualTo(made);
    }

    @Test
    void theCheckOfTheOtherFilesGivesWayToAnEdit() throws IOException {
        Path crowd = writeACrowd();
        Typed typed = new Typed(MAKER);
        live.open(maker, typed);
        live.load();
        while (shown.isEmpty()) {
            host.runNext();
        }
        typed.text = MAKER + "[FLEIR]";
        live.textChanged();
        live.whenOpenFilesFresh(analysis -> {}, () -> host.failures.add("no answer"));

        assertThat(settled().problems(crowd)).isNotEmpty();
        assertThat(host.cancelled).containsExactly("Checking");
        assertThat(shown).extracting(Analysis::isComplete).containsExactly(false, false, true);
        assertThat(shown.get(1).problems(maker))
                .anyMatch(problem -> problem.message().contains("FLEIR"));
    }

    @Test
    void modsThatAreReadFirstAreCheckedOnlyWithTheGame(@TempDir Path install) throws IOException {
        Path objects = Files.createDirectories(install.resolve("data/vanilla/vanilla_creatures/objects"));
        Files.writeString(objects.resolveSibling("info.txt"), "[ID:vanilla_creatures]");
        Path dog =
                Files.writeString(objects.resolve("creature_dog.txt"), "creature_dog\n[OBJECT:CREATURE][CREATURE:DOG]");
        game = new GameChoice.Folder(install);
        List<Analysis> made = new ArrayList<>();
        live.followRounds(made::add, added -> {});
        live.loadModsFirst();
        host.runNext();
        assertThat(live.onDisk().file(maker)).isNotNull();

        assertThat(settled().workspace().file(dog)).isNotNull();
        assertThat(made).hasSize(1);
    }

    @Test
    void modsThatAreReadFirstAreCheckedThoughTheGameFails() {
        game = new GameChoice.Folder(mod.resolve("no game"));
        live.loadModsFirst();
        host.runAll();
        assertThat(live.fresh().orElseThrow().workspace().file(maker)).isNotNull();
    }

    private Path writeACrowd() throws IOException {
        return Files.writeString(
                mod.resolve("objects/creature_crowd.txt"),
                IntStream.range(0, 300)
                        .mapToObj(n -> "[CREATURE:C" + n + "][COPY_TAGS_FROM:BEAST][PETT]\n")
                        .collect(Collectors.joining("", "creature_crowd\n[OBJECT:CREATURE]\n", "")));
    }

    @Test
    void aGameThatCannotBeLoadedLeavesTheModsChecked() {
        game = new GameChoice.Folder(mod.resolve("no game"));
        live.load();
        host.runAll();
        assertThat(host.failures).singleElement().asString().contains("no game");
        assertThat(live.isSettled()).isTrue();
        assertThat(live.fresh().orElseThrow().workspace().file(maker)).isNotNull();
    }
}
