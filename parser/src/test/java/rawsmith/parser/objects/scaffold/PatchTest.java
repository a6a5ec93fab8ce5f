package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.source.change.WorkspaceEdit;

class PatchTest {
    private static Raws onTheGame() {
        return new Raws()
                .nextMod("game")
                .with("CREATURE", "[CREATURE:DOG]")
                .with("ITEM", "[ITEM_TOY:BOAT]")
                .with("BODY", "[BODY:TAIL]")
                .nextMod("moss");
    }

    private static WorkspaceEdit patch(Raws raws, String kind, String id) throws ScaffoldException {
        Analysis analysis = raws.analysis();
        return Patch.in(
                analysis.workspace(),
                analysis.catalog(),
                analysis.workspace().mods().get(1),
                kind,
                id);
    }

    @Test
    void selectsACreatureWithAllItsCastes() throws Exception {
        WorkspaceEdit changes = patch(onTheGame(), "CREATURE", "DOG");
        assertThat(changes.newFiles()
                        .get(0)
                        .content()
                        .text()
                        .substring(0, changes.focus().caret()))
                .isEqualTo(
                        "creature_moss_patches\n\n[OBJECT:CREATURE]\n\n[SELECT_CREATURE:DOG]\n\t[SELECT_CASTE:ALL]\n\t");
    }

    @Test
    void everyKindOfItemHasTheSameSelector() throws Exception {
        assertThat(patch(onTheGame(), "ITEM_TOY", "BOAT")
                        .newFiles()
                        .get(0)
                        .content()
                        .text())
                .contains("[OBJECT:ITEM]", "[SELECT_ITEM:BOAT]");
    }

    @Test
    void leadsToAPatchThatIsAlreadyThere() throws Exception {
        Raws raws = onTheGame().with("ITEM", "[SELECT_ITEM:BOAT][HARD_MAT]\n");
        WorkspaceEdit changes = patch(raws, "ITEM_TOY", "BOAT");
        assertThat(changes.newFiles()).isEmpty();
        assertThat(changes.edits()).isEmpty();
        assertThat(raws.workspace()
                        .file(changes.focus().file())
                        .text()
                        .substring(0, changes.focus().caret()))
                .endsWith("[HARD_MAT]");
    }

    @Test
    void saysWhatCannotBePatched() {

        assertThatThrownBy(() -> patch(onTheGame(), "BODY", "TAIL")).hasMessageContaining("cannot patch");
        assertThatThrownBy(() -> patch(onTheGame(), "CREATURE", "CAT")).hasMessageContaining("no creature CAT");
        assertThatThrownBy(() -> patch(onTheGame().version(GameVersion.V47), "CREATURE", "DOG"))
                .hasMessageContaining("0.47");
        assertThatThrownBy(
                        () -> patch(onTheGame().nextMod("cats").with("CREATURE", "[CREATURE:CAT]"), "CREATURE", "CAT"))
                .hasMessageContaining("loads after moss");
    }
}
