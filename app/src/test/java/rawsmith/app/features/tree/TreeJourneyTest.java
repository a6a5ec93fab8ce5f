package rawsmith.app.features.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.Keys;
import rawsmith.app.window.WindowHarness;

class TreeJourneyTest {
    private static final byte[] PIXELS = {1, 2, 3};

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    private Path body;
    private Path page;
    private Path image;

    @BeforeEach
    void openTheMod() {
        body = window.write("objects/body_a.txt", "body_a\n[OBJECT:BODY]\n");
        page = window.write(
                "graphics/tile_page_a.txt", "tile_page_a\n[OBJECT:TILE_PAGE]\n[TILE_PAGE:A][FILE:moth.png]");
        image = window.write("graphics/moth.png", PIXELS);
        window.open("info.txt");
    }

    private void choose(String file, String action) {
        window.find("#mod-tree");
        window.run("navigate.files");
        window.onFx(() -> Keys.type(window.stage(), file));
        window.robot().push(KeyCode.TAB).push(KeyCode.SHIFT, KeyCode.F10);
        window.click(action);
    }

    private void giveName(String name, String button) {
        TextField field = (TextField) window.find("#new-name");
        window.onFx(() -> field.setText(name));
        Button confirm = (Button) window.get(() -> field.getScene().getRoot().lookupAll(".button").stream()
                .filter(node -> ((Button) node).getText().equals(button))
                .findFirst()
                .orElseThrow());
        window.onFx(confirm::fire);
    }

    private void awaitOnDisk(Path file, String text) {
        window.await(() -> file.toFile().exists()
                && org.assertj.core.api.Assertions.contentOf(file.toFile()).contains(text));
    }

    @Test
    void typingFiltersAndEnterOpensTheMatch() {
        TreeView<?> tree = (TreeView<?>) window.find("#mod-tree");
        int allRows = window.get(tree::getExpandedItemCount);
        window.onFx(tree::requestFocus);
        window.onFx(() -> Keys.type(window.stage(), "page TILE\n"));
        window.await(() -> window.editor().document().path().equals(page));
        assertThat(window.get(tree::getExpandedItemCount)).isEqualTo(3);
        window.onFx(tree::requestFocus);
        window.robot().push(KeyCode.ESCAPE);
        window.await(() -> tree.getExpandedItemCount() == allRows);
    }

    @Test
    void renamingAnImageMendsItsPageOnDisk() {
        choose("moth", "Rename…");
        giveName("images/wasp", "Rename");
        awaitOnDisk(page, "[FILE:images/wasp.png]");
        assertThat(page.resolveSibling("images/wasp.png")).hasBinaryContent(PIXELS);
        assertThat(image).doesNotExist();
    }

    @Test
    void renamingKeepsUnsavedTextUnsaved() {
        window.open("objects/body_a.txt");
        window.onFx(() -> window.editor().area().appendText("half done"));
        choose("body", "Rename…");
        giveName("body_b", "Rename");
        window.await(() -> window.notices().toString().contains("Save to keep"));
        assertThat(window.text()).isEqualTo("body_b\n[OBJECT:BODY]\nhalf done");
        assertThat(body.resolveSibling("body_b.txt")).content().doesNotContain("half done");
    }

    @Test
    void aDuplicateHasItsOwnHeaderAndATakenNameIsRefused() {
        choose("body", "Duplicate…");
        giveName("BODY_A", "Duplicate");
        window.find("trial already has objects/BODY_A.txt.");
        giveName("body_b", "Duplicate");
        awaitOnDisk(body.resolveSibling("body_b.txt"), "body_b");
        assertThat(body).content().startsWith("body_a");
    }

    @Test
    void aDeletedFileIsRestoredAfterARestart() {
        window.dialogs().answer("Delete");
        choose("moth", "Delete…");
        window.await(() -> window.notices().contains("moth.png was deleted."));
        assertThat(image).doesNotExist();
        window.stop();
        window.start(window.mod());
        window.run("file.restore");
        window.click("#pick-list", "moth.png");
        window.await(() -> window.notices().toString().contains("is back"));
        assertThat(image).hasBinaryContent(PIXELS);
    }

    @Test
    void keepingUnsavedTextCallsTheDeleteOff() {
        window.open("objects/body_a.txt");
        window.onFx(() -> window.editor().area().appendText("half done"));
        window.dialogs().answer("Delete");
        window.dialogs().cancel();
        choose("body", "Delete…");
        window.await(() -> window.dialogs().questions().size() == 2);
        window.awaitAnalysis();
        assertThat(body).exists();
        assertThat(window.text()).endsWith("half done");
    }

    @Test
    void aPaintProgramThatIsGoneIsNamed() {
        window.dialogs().answer("Choose Program…");
        window.dialogs().pick(window.mod().resolveSibling("no-such-painter"));
        choose("moth", "Open in Paint Program");
        window.await(() -> window.notices().toString().contains("no-such-painter could not be started"));
    }

    @Test
    void aDeleteIsUndoneFromTheKeyboard() {
        window.dialogs().answer("Delete");
        choose("moth", "Delete…");
        window.find("Undo");
        window.run("navigate.notice");
        window.robot().push(KeyCode.SPACE);
        window.await(() -> window.notices().toString().contains("is back"));
        assertThat(image).hasBinaryContent(PIXELS);
    }
}
