package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.source.text.TextFile;

/** The commands and fixes that make or convert a whole file. */
class WritingFilesTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()));

    private void takeFirstFixAt(String place) {
        window.caretAt(place);
        window.run("code.fix");
        window.find("#fixes");
        window.robot().push(KeyCode.ENTER);
    }

    private Path awaitNewFileWith(String text) {
        window.await(() -> window.text().contains(text));
        return window.editor().document().path();
    }

    @Test
    void newFileNeedsNoTyping() {
        window.open("info.txt");
        window.run("file.newFile");
        window.onFx(((Button) window.find("Create"))::fire);
        assertThat(awaitNewFileWith("[OBJECT:CREATURE]"))
                .isEqualTo(window.mod().resolve("objects/creature_trial.txt"))
                .exists();
    }

    @Test
    void patchingTheIdAtTheCaretWritesItsSelect() {
        window.write("objects/entity_a.txt", "entity_a\n[OBJECT:ENTITY]\n[ENTITY:GROVE]\n[CREATURE:ELF]");
        window.open("objects/entity_a.txt");
        window.caretAt("E|LF");
        window.run("code.patch");
        assertThat(awaitNewFileWith("[SELECT_CREATURE:ELF]"))
                .hasFileName("creature_trial_patches.txt")
                .exists();
    }

    @Test
    void aFixPermitsAReactionInANewFile() {
        window.write(
                "objects/reaction_a.txt",
                "reaction_a\n[OBJECT:REACTION]\n[REACTION:BOIL][NAME:boil][BUILDING:KITCHEN:NONE]");
        window.open("objects/reaction_a.txt");
        takeFirstFixAt("BO|IL");
        assertThat(awaitNewFileWith("[PERMITTED_REACTION:BOIL]")).exists();
    }

    @Test
    void aFixConvertsTheFileAsOneUndoStep() {
        window.write(
                "objects/creature_a.txt",
                "creature_a\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n[PREFSTRING:élan]"
                        .getBytes(StandardCharsets.UTF_8));
        window.open("objects/creature_a.txt");
        TextFile before = window.get(() -> window.editor().document().content());
        takeFirstFixAt("PREF|STRING");
        window.await(() -> window.editor().document().content().encoding()
                == TextFile.of("").encoding());
        assertThat(window.text()).endsWith("élan]");
        window.run("edit.undo");
        window.await(() -> window.editor().document().content().encoding() == before.encoding());
    }

    @Test
    void aNewObjectIsNotPutIntoTextThatChangedUnderItsDialog() {
        window.write("objects/creature_a.txt", "creature_a\n[OBJECT:CREATURE]\n");
        window.open("objects/creature_a.txt");
        window.run("file.newObject");
        TextField name = (TextField) window.find("#new-name");
        window.onFx(() -> {
            name.setText("imp");
            window.editor().area().appendText("a late remark");
        });
        window.onFx(((Button) window.find("Create"))::fire);
        window.await(() -> window.notices().toString().contains("changed in the meantime"));
        assertThat(window.text()).doesNotContain("IMP");
    }
}
