package rawsmith.app.features.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import rawsmith.app.base.store.UserFolders;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.TextFile;

class RecoveryTest extends SafetyJourney {
    private static Path journals() {
        return UserFolders.state().resolve("journal");
    }

    private static List<String> journalled() {
        return Folders.listIfAble(journals()).stream()
                .flatMap(folder -> Folders.listIfAble(folder).stream())
                .filter(entry -> entry.toString().endsWith(".unsaved"))
                .map(entry -> {
                    try {
                        return UnsavedText.read(entry).text();
                    } catch (IOException justRemoved) {
                        return "";
                    }
                })
                .toList();
    }

    private static void crashWith(Path path, String text) throws IOException {
        try (Journal journal = Journal.start(journals())) {
            journal.put(UnsavedText.of(path, text, TextFile.of(OLD), TextFile.of(OLD)));
        }
    }

    @Test
    void textIsJournalledUntilItIsSavedOrGivenUp() {
        window.open(NAME);
        type("one");
        window.await(() -> journalled().equals(List.of(OLD + "one")));
        assertThat(save()).isTrue();
        window.await(() -> journalled().isEmpty());
        type(" €");
        window.await(() -> journalled().equals(List.of(OLD + "one €")));
        window.stop();
        assertThat(journalled()).isEmpty();
    }

    @Test
    void theDefaultAnswerBringsTextBackUnsavedAndJournalledAgain() throws IOException {
        crashWith(file, OLD + "lost");
        Path crashed = Folders.list(journals()).get(0);
        window.open(NAME);
        assertThat(((Button) button(Recovery.RECOVER)).isDefaultButton()).isTrue();
        press(Recovery.RECOVER);
        awaitText(OLD + "lost");
        window.await(() -> Files.notExists(crashed));
        assertThat(modified()).isTrue();
        assertThat(file).hasContent(OLD);
        assertThat(journalled()).containsExactly(OLD + "lost");
    }

    @Test
    void cancellingKeepsTheTextForTheNextStartAndDiscardingDoesNot() throws IOException {
        crashWith(file, OLD + "lost");
        window.dialogs().cancel();
        window.open(NAME);
        window.await(() -> window.dialogs().questions().size() == 1);
        window.stop();
        assertThat(journalled()).hasSize(1);

        window.dialogs().answer(Recovery.DISCARD);
        window.open(NAME);
        window.await(() -> journalled().isEmpty());
        assertThat(window.text()).isEqualTo(OLD);
    }

    @Test
    void textWhoseFileIsGoneOpensAsACopy() throws IOException {
        crashWith(window.mod().resolve("gone/creature_b.txt"), "only here €");
        window.dialogs().answer(Recovery.RECOVER);
        window.open(NAME);
        awaitText("only here €");
        assertThat(document().path()).startsWith(UserFolders.data()).hasFileName("creature_b.txt");
    }

    @Test
    void textThatReachedTheFileIsNotOffered() throws IOException {
        crashWith(file, OLD);
        window.open(NAME);
        window.await(() -> journalled().isEmpty());
        assertThat(window.dialogs().questions()).isEmpty();
    }

    @Test
    void aJournalThatCannotBeWrittenWarnsAndSavingGoesOn() throws IOException {
        Files.createDirectories(UserFolders.state());
        Files.createFile(journals());
        window.open(NAME);
        type("x");
        awaitNotice("would not survive a crash");
        assertThat(save()).isTrue();
    }
}
