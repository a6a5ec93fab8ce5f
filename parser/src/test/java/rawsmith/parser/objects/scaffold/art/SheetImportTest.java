package rawsmith.parser.objects.scaffold.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.scaffold.ScaffoldException;

class SheetImportTest {
    private static final Path DROPPED = Path.of("/pictures/My Moths.png").toAbsolutePath();
    private static final SheetImport.NewPage PAGE = new SheetImport.NewPage("MOTHS", 32, 32, 256, 128);
    private static final SpriteOwner MOTH = SpriteOwner.creature("MOTH");

    private static Raws moth() {
        return Raws.mod().with("CREATURE", "[CREATURE:MOTH]");
    }

    private static SheetImport importer(ArtTrial trial, Path image) {
        return new SheetImport(trial.sprites(), trial.mod(), image);
    }

    private static SheetImport.Given give(ArtTrial trial, String label, Cells cells) {
        SpriteState state = SpriteState.of(MOTH, trial.analysis().meanings()).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        return new SheetImport.Given(MOTH, state, cells);
    }

    @Test
    void copiesTheImageAndWritesItsPageAndLines() throws ScaffoldException {
        ArtTrial before = ArtTrial.of(moth().image("images/MY_MOTHS.png", ImageInfo.Status.READABLE, 8, 8));
        List<SheetImport.Given> given =
                List.of(give(before, "DEFAULT", new Cells(0, 0, 3, 2)), give(before, "CHILD", Cells.single(3, 0)));

        ArtTrial after = before.after(importer(before, DROPPED).change(PAGE, given, ArtTrial.IMAGES));

        assertThat(importer(before, DROPPED).suggestedId()).isEqualTo("TRIAL_MY_MOTHS");
        assertThat(after.text("tile_page_trial.txt"))
                .endsWith(
                        "[TILE_PAGE:MOTHS]\n\t[FILE:images/my_moths_2.png]\n\t[TILE_DIM:32:32]\n\t[PAGE_DIM_PIXELS:256:128]\n");
        assertThat(after.text("graphics_trial.txt"))
                .endsWith(
                        "[CREATURE_GRAPHICS:MOTH]\n\t[DEFAULT:MOTHS:LARGE_IMAGE:0:0:2:1:AS_IS]\n\t[CHILD:MOTHS:3:0:AS_IS:DEFAULT]\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATURE",
                "PLANT",
                "ITEM_WEAPON",
                "ITEM_AMMO",
                "ITEM_SIEGEAMMO",
                "ITEM_TOOL",
                "ITEM_TRAPCOMP",
                "ITEM_ARMOR",
                "ITEM_HELM",
                "ITEM_GLOVES",
                "ITEM_PANTS",
                "ITEM_SHOES",
                "ITEM_SHIELD",
                "ITEM_FOOD",
                "ITEM_TOY"
            })
    void everyStateMakesALineThatIsRightAndIsFoundAgain(String kind) throws ScaffoldException {
        SpriteOwner thing = new SpriteOwner(kind, "THING");
        ArtTrial before = ArtTrial.of(Raws.mod()
                .with(
                        kind.replaceFirst("_.*", ""),
                        "[" + kind + ":THING]" + (kind.equals("PLANT") ? "[GROWTH:BUD][GROWTH:POD]" : "")));
        List<SpriteState> states = SpriteState.of(thing, before.analysis().meanings());
        List<SheetImport.Given> given = states.stream()
                .map(state -> new SheetImport.Given(thing, state, Cells.single(2, 1)))
                .toList();

        ArtTrial after = before.after(importer(before, DROPPED).change(PAGE, given, ArtTrial.IMAGES));

        SheetImport again = importer(after, DROPPED);
        assertThat(after.faults()).isEmpty();
        assertThat(states).isNotEmpty().allSatisfy(state -> assertThat(again.lineOf(thing, state))
                .as(state.label())
                .isNotNull());
    }

    @Test
    void usesThePageAndTheBlockThatTheModHas() throws ScaffoldException {
        ArtTrial before = ArtTrial.of(moth().image("art.png", ImageInfo.Status.READABLE, 256, 128)
                .with("TILE_PAGE", "[TILE_PAGE:ART][FILE:art.png][TILE_DIM:32:32][PAGE_DIM:8:4]")
                .with("GRAPHICS", "[CREATURE_GRAPHICS:MOTH] a moth\n\t[DEFAULT:OLD:0:0:ADD_COLOR] pale\n"));
        List<SheetImport.Given> given =
                List.of(give(before, "DEFAULT", Cells.single(1, 1)), give(before, "CORPSE", Cells.single(2, 1)));

        ArtChange change =
                importer(before, before.mod().images().get("art.png").path()).change(PAGE, given, ArtTrial.IMAGES);

        assertThat(change.edit().newFiles()).isEmpty();
        assertThat(before.after(change).text("graphics_trial.txt"))
                .endsWith(
                        "[CREATURE_GRAPHICS:MOTH] a moth\n\t[CORPSE:ART:2:1:AS_IS]\n\t[DEFAULT:ART:1:1:ADD_COLOR] pale\n");
    }

    @Test
    void anOlderGameKeepsThePageWithTheSprites() throws ScaffoldException {
        ArtTrial before = ArtTrial.of(moth().version(GameVersion.V47));

        ArtTrial after = before.after(importer(before, DROPPED)
                .change(PAGE, List.of(give(before, "DEFAULT", Cells.single(0, 0))), ArtTrial.IMAGES));

        assertThat(after.text("graphics_trial.txt"))
                .containsSubsequence("[TILE_PAGE:MOTHS]", "[PAGE_DIM:8:4]", "[DEFAULT:MOTHS:0:0:AS_IS]");
        assertThat(after.faults()).isEmpty();
    }

    @Test
    void refusesAPageThatWouldNotWork() {
        SheetImport importer = importer(ArtTrial.of(moth().with("TILE_PAGE", "[TILE_PAGE:MOTHS]")), DROPPED);

        assertThatThrownBy(() -> importer.change(PAGE, List.of(), ArtTrial.IMAGES))
                .hasMessageContaining("already");
        assertThatThrownBy(() ->
                        importer.change(new SheetImport.NewPage("A:B", 32, 32, 256, 128), List.of(), ArtTrial.IMAGES))
                .hasMessageContaining("cannot contain");
        assertThatThrownBy(() ->
                        importer.change(new SheetImport.NewPage("NEW", 30, 0, 256, 128), List.of(), ArtTrial.IMAGES))
                .hasMessageContaining("do not fill");
    }
}
