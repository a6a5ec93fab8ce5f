package rawsmith.app.features.ide;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;

class NavigationTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()));

    private Path creatures;
    private Path entities;

    @BeforeEach
    void openTwoFiles() {
        creatures = window.write(
                "objects/creature_a.txt",
                "creature_a\n[OBJECT:CREATURE]\n[CREATURE:MOSS_ELF]\n[PREFSTRING:MOSS_ELF]\n[USE_MATERIAL_TEMPLATE:A:MOSS]");
        entities =
                window.write("objects/entity_a.txt", "entity_a\n[OBJECT:ENTITY]\n[ENTITY:GROVE]\n[CREATURE:MOSS_ELF]");
        window.write(
                "objects/material_template_a.txt",
                "material_template_a\n[OBJECT:MATERIAL_TEMPLATE]\n[MATERIAL_TEMPLATE:MOSS][WOOD]");
        window.open("objects/entity_a.txt");
        window.caretAt("MOSS_|ELF");
    }

    private void awaitFile(Path path) {
        window.await(() -> window.editor().document().path().equals(path));
    }

    private String textOf(Path path) {
        return window.workbench().documents().find(path).map(Document::text).orElse("");
    }

    private void type(String field, String text) {
        Node input = window.find(field);
        window.onFx(() -> ((TextField) input).setText(text));
    }

    // Until the search has answered, the list shows everything.
    private void pickOnly(String label) {
        ListView<?> list = (ListView<?>) window.find("#pick-list");
        window.await(() -> list.getItems().size() == 1);
        window.click("#pick-list", label);
    }

    @Test
    void goesToTheDefinitionAndBackAndForward() {
        window.robot().push(KeyCode.F12);
        awaitFile(creatures);
        window.await(() -> window.editor().area().getSelectedText().equals("MOSS_ELF")
                && window.workbench().commands().get("navigate.back").enabled().getValue());
        window.run("navigate.back");
        awaitFile(entities);
        window.run("navigate.forward");
        awaitFile(creatures);
    }

    @Test
    void listsUsagesThatLeadToTheirPlace() {
        window.run("navigate.usages");
        window.find("The creature MOSS_ELF stands in 2 places.");
        window.click("#usages-list", "creature_a.txt:3");
        awaitFile(creatures);
    }

    @Test
    void renamesAcrossFilesAsOneUndoStep() {
        window.run("code.rename");
        type("#rename-text", "DWARF");
        window.find("There is already the creature DWARF.");
        type("#rename-text", "FERN_ELF");
        window.find("2 places in 2 files will change, as one undo step.");
        window.onFx(((Button) window.get(() -> window.robot()
                .lookup((Node node) -> node instanceof Button button
                        && button.getText() != null
                        && button.getText().equals("Rename"))
                .query()))::fire);
        window.await(() -> textOf(creatures).contains("[CREATURE:FERN_ELF]\n[PREFSTRING:MOSS_ELF]")
                && textOf(entities).contains("FERN_ELF"));
        window.run("edit.undo");
        window.await(
                () -> !textOf(creatures).contains("FERN") && !textOf(entities).contains("FERN"));
    }

    @Test
    void replacesAcrossTheMod() {
        window.run("edit.searchMod");
        type("#search-text", "moss_elf");
        type("#search-replacement", "IMP");
        window.find("3 results.");
        window.dialogs().answer("Replace");
        window.click("Replace All");
        window.await(() -> textOf(creatures).contains("[PREFSTRING:IMP]")
                && textOf(entities).contains("[CREATURE:IMP]"));
    }

    @Test
    void findsAnObjectByNameAndShowsItAssembled() {
        window.run("navigate.object");
        type("#pick-text", "mself");
        pickOnly("MOSS_ELF");
        awaitFile(creatures);
        window.run("navigate.resolved");
        window.click("#resolved-list", "[WOOD]");
        window.await(() -> window.editor().area().getSelectedText().equals("[WOOD]"));
    }

    @Test
    void thePaletteRunsACommand() {
        window.run("view.palette");
        type("#pick-text", "toggle comm");
        pickOnly("Toggle Comment");
        window.await(() -> window.text().endsWith("{CREATURE:MOSS_ELF]"));
    }

    @Test
    void theOutlineLeadsToAnObject() {
        window.click("#outline-list", "GROVE");
        window.await(() -> window.editor().area().getCurrentParagraph() == 2);
    }

    @Test
    void usagesFollowEditsEvenToTheDefinitionsLine() {
        window.run("navigate.usages");
        window.find("creature_a.txt:3");
        window.open("objects/creature_a.txt");
        window.onFx(() -> {
            int at = window.text().indexOf("[CREATURE:MOSS_ELF]");
            window.editor().area().replaceText(at, at + 1, "a remark\n\n[");
        });
        window.click("#usages-list", "creature_a.txt:5");
        window.await(() -> window.editor().area().getSelectedText().equals("MOSS_ELF"));
        window.find("The creature MOSS_ELF stands in 2 places.");
    }

    @Test
    void escapeClosesAPickerWhoseListHasTheFocus() {
        window.run("navigate.object");
        Node list = window.find("#pick-list");
        window.onFx(() ->
                list.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false)));
        window.await(() -> Window.getWindows().equals(List.of(window.stage())));
    }

    @Test
    void searchingTheModTakesTheKeysAtOnce() {
        window.run("edit.searchMod");
        window.find("#search-text");
        window.robot().write("grove");
        window.find("1 result.");
        window.robot().push(KeyCode.ENTER).push(KeyCode.DOWN).push(KeyCode.ENTER);
        window.await(() -> window.editor().area().getSelectedText().equals("GROVE"));
    }
}
