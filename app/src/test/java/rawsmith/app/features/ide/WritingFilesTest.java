package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.objects.scaffold.ObjectTemplate;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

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

    @Test
    void aStaleNewObjectWritesNoneOfItsFiles() {
        window.write("objects/reaction_a.txt", "reaction_a\n[OBJECT:REACTION]\n");
        window.open("objects/reaction_a.txt");
        window.run("file.newObject");
        TextField name = (TextField) window.find("#new-name");
        ComboBox<?> kind = (ComboBox<?>) window.find("#new-template");
        window.onFx(() -> {
            kind.getSelectionModel().select(kind.getItems().indexOf(ObjectTemplate.REACTION));
            name.setText("boil");
            window.editor().area().appendText("a late remark");
        });
        window.onFx(((Button) window.find("Create"))::fire);
        window.await(() -> window.notices().toString().contains("changed in the meantime"));
        assertThat(window.mod().resolve("objects/entity_trial_patches.txt")).doesNotExist();
    }

    @Test
    void textTypedWhileTheFilesAreWrittenTakesThemBack() {
        Path file = window.write("objects/creature_a.txt", "creature_a\n");
        window.open("objects/creature_a.txt");
        Path made = window.mod().resolve("graphics/made.txt");
        boolean applied = window.join(() -> {
            var result = window.workbench()
                    .documents()
                    .apply(WorkspaceEdit.EMPTY
                            .withEdit(file, TextEdit.insert(0, "x"))
                            .withNewText(made, "new"));
            window.editor().area().appendText("late");
            return result;
        });
        assertThat(applied).isFalse();
        assertThat(made).doesNotExist();
        assertThat(window.text()).isEqualTo("creature_a\nlate");
    }

    @Test
    void textNewFilesAndAMoveAreUndoneAndRedoneAsOneStep() {
        Path file = window.write("objects/creature_a.txt", "creature_a\n");
        window.open("objects/creature_a.txt");
        window.onFx(() -> window.editor().area().appendText("unsaved"));
        Path moved = file.resolveSibling("creature_b.txt");
        Path image = window.mod().resolve("graphics/images/a.png");
        window.join(() -> window.workbench()
                .documents()
                .apply(WorkspaceEdit.EMPTY
                        .withEdit(file, new TextEdit(new Span(9, 10), "b"))
                        .withMove(file, moved)
                        .withNewFile(CreatedFile.ofBytes(image, new byte[] {1, 2}))));
        assertThat(awaitNewFileWith("creature_b\nunsaved")).isEqualTo(moved).exists();
        assertThat(file).doesNotExist();

        window.run("edit.undo");
        window.await(() -> window.editor().document().path().equals(file));
        assertThat(window.text()).isEqualTo("creature_a\nunsaved");
        assertThat(file).hasContent("creature_a\n");
        assertThat(image).doesNotExist();

        window.run("edit.redo");
        assertThat(awaitNewFileWith("creature_b\nunsaved")).isEqualTo(moved);
        assertThat(image).hasBinaryContent(new byte[] {1, 2});
        assertThat(window.get(() -> window.editor().document().modified().getValue()))
                .isTrue();
    }

    @Test
    void undoingTooFarInANewFileLosesNothingThatWasTyped() {
        window.open("info.txt");
        window.run("file.newFile");
        window.onFx(((Button) window.find("Create"))::fire);
        Path made = awaitNewFileWith("[OBJECT:CREATURE]");
        assertThat(window.get(() -> window.editor().document().modified().getValue()))
                .isFalse();
        window.onFx(() -> window.editor().area().appendText("my work"));
        window.run("edit.undo");
        window.run("edit.undo");
        window.await(() -> window.notices().toString().contains("Undo removed"));
        assertThat(made).doesNotExist();

        window.click(".button", "Redo");
        assertThat(awaitNewFileWith("[OBJECT:CREATURE]")).exists();
        window.run("edit.redo");
        assertThat(window.text()).endsWith("my work");
    }

    @Test
    void copyingFromASpriteCopiesItsCreatureToo() {
        window.write("objects/creature_a.txt", "creature_a\n[OBJECT:CREATURE]\n[CREATURE:IMP][NAME:imp:imps:impish]\n");
        window.write(
                "graphics/graphics_a.txt", "graphics_a\n[OBJECT:GRAPHICS]\n[CREATURE_GRAPHICS:IMP][DEFAULT:P:0:0]\n");
        window.open("graphics/graphics_a.txt");
        window.caretAt("DEF|AULT");
        window.run("code.copyObject");
        TextField name = (TextField) window.find("#new-name");
        window.onFx(() -> name.setText("moss fox"));
        window.onFx(((Button) window.find("Copy"))::fire);

        assertThat(awaitNewFileWith("[CREATURE:MOSS_FOX][NAME:moss fox:moss foxes:moss fox]"))
                .hasFileName("creature_a.txt");
        assertThat(window.mod().resolve("graphics/graphics_moss_fox.txt"))
                .content()
                .contains("[CREATURE_GRAPHICS:MOSS_FOX][DEFAULT:P:0:0]");
    }
}
