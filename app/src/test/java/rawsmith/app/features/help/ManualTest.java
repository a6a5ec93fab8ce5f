package rawsmith.app.features.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rawsmith.app.AppCorpus;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.parser.language.schema.Schema;

class ManualTest {
    private static Manual manual;

    @BeforeAll
    static void read() throws IOException {
        manual = Manual.read(ShortcutsPage.of(List.of(
                Command.of("a", MenuGroup.VIEW_SIDES, "Split | Join…", () -> {}).shortcut("Alt+Back Slash", "F6"),
                Command.of("b", MenuGroup.FILE_NEW, "Keyless", () -> {}))));
    }

    @Test
    void theFrontPageLeadsToEveryPage() throws IOException {
        Path folder = AppCorpus.PROJECT.resolve("docs/manual");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(manual.pages())
                    .extracting(ManualPage::address)
                    .containsAll(
                            files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                                    .filter(name -> name.endsWith(".md"))
                                    .toList());
        }
    }

    @Test
    void everyLinkAndImageLeadsSomewhere() {
        List<String> targets = manual.pages().stream()
                .flatMap(page -> page.passages().stream())
                .flatMap(Passage::targets)
                .filter(target -> !Manual.isOnTheWeb(target))
                .distinct()
                .toList();
        assertThat(targets).contains("images/typo.png", "tokens/values.md#hotkey");
        assertThat(targets.stream()
                        .filter(target -> target.endsWith(".png")
                                ? Manual.class.getResource(Manual.BUNDLED + target) == null
                                : manual.find(target).isEmpty()))
                .isEmpty();
    }

    @Test
    void everyTokenHasItsRow() {
        assertThat(Schema.get().scopes().stream()
                        .flatMap(scope -> scope.ownTokens().stream())
                        .filter(token -> manual.findToken(token).isEmpty()))
                .isEmpty();
        assertThat(manual.findToken(Schema.get().scope("reaction").token("NAME"))
                        .orElseThrow()
                        .passage()
                        .text())
                .contains("job's name");
    }

    @Test
    void aNameIsFoundBeforeTheTextThatMentionsIt() {
        ManualSearch search = new ManualSearch(manual);
        assertThat(search.find("pet exotic").get(0).place().passage().firstCell())
                .isEqualTo("PET_EXOTIC");
        assertThat(search.find("pet value").get(0).place().passage().firstCell())
                .isEqualTo("PETVALUE");
        assertThat(search.find("Unknown token").get(0).place().passage().anchor())
                .isEqualTo("unknown-token");
        assertThat(search.find("bin recycle"))
                .anySatisfy(hit -> assertThat(hit.excerpt()).contains("recycle bin"));
        assertThat(search.find("qqqq")).isEmpty();
    }

    @Test
    void theShortcutsAreThoseOfTheCommands() {
        assertThat(manual.find(ShortcutsPage.ADDRESS).orElseThrow().page().passages())
                .filteredOn(passage -> passage.kind() == Passage.Kind.TABLE_ROW)
                .extracting(Passage::text)
                .containsExactly("Split | Join  "
                        + KeyCombination.valueOf("Alt+Back Slash").getDisplayText() + " or F6");
    }
}
