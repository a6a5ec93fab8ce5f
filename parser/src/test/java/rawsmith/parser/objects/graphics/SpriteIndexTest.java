package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;

class SpriteIndexTest {
    private static final String ELF =
            """
            [CREATURE_GRAPHICS:ELF]
            [DEFAULT:ART:0:0:ADD_COLOR][CHILD:ART:1:0:AS_IS:DEFAULT][CORPSE:ART:2:0][CHILD:ART:3:0:AS_IS:CORPSE]
            [ANIMATED:ART:4:0][MINER:ART:5:0:AS_IS:DEFAULT][GHOST:ART:6:0]
            [CREATURE_CASTE_GRAPHICS:ELF:MALE][DEFAULT:ART:7:0]
            [STATUE_CREATURE_GRAPHICS:ELF][DEFAULT:ART:0:1:0:2]
            """;

    @ParameterizedTest
    @CsvSource({
        "DEFAULT, FEMALE, ADULT, NO, DEFAULT",
        "DEFAULT, MALE, ADULT, NO, MALE DEFAULT",
        "DEFAULT, MALE, BABY, NO, CHILD",
        "DEFAULT, MALE, ADULT, YES, GHOST",
        "CORPSE, MALE, CHILD, NO, CHILD CORPSE",
        "ANIMATED, FEMALE, CHILD, NO, ANIMATED",
        "LAW_ENFORCE, FEMALE, ADULT, NO, DEFAULT",
        "MINER, FEMALE, ADULT, NO, MINER",
        "STATUE, FEMALE, ADULT, NO, STATUE",
        "PORTRAIT, FEMALE, ADULT, NO,",
        "COOK, FEMALE, ADULT, NO,"
    })
    void choosesTheMostParticularVariant(String state, String caste, String age, String ghost, String label) {
        Individual individual =
                Individual.PLAIN.with(Trait.CASTE, caste).with(Trait.AGE, age).with(Trait.GHOST, ghost);
        SpriteVariant variant = ArtFixture.sprites(ArtFixture.with(ELF))
                .chooser(SpriteOwner.creature("ELF"))
                .choose(state, individual);
        assertThat(variant == null ? null : variant.use().label()).isEqualTo(label);
    }

    @Test
    void layersWinWithinAModAndALaterModWinsOverBoth() {
        Raws raws = ArtFixture.layered("[LAYER:A:ART:0:0][CREATURE_GRAPHICS:ELF][DEFAULT:ART:1:0]");
        assertThat(ArtFixture.usualElf(raws).variant()).isInstanceOf(SpriteVariant.Layered.class);
        raws.nextMod("later").with("GRAPHICS", "[CREATURE_GRAPHICS:ELF][DEFAULT:ART:2:0]");
        assertThat(ArtFixture.usualElf(raws).variant().token()).hasToString("[DEFAULT:ART:2:0]");
    }

    @Test
    void addColorTakesTheCreaturesColour() {
        assertThat(ArtFixture.usualElf(ArtFixture.with(ELF))
                        .picture(Individual.PLAIN)
                        .pieces())
                .extracting(Picture.Piece::color)
                .containsExactly(10);
    }

    @ParameterizedTest
    @CsvSource({"[CORPSE, CORPSE", "[CREATURE_CASTE, MALE DEFAULT", "[TISSUE:BEARD], DEFAULT", "graphics_trial, DEFAULT"
    })
    void followsTheCaret(String place, String label) {
        SpriteIndex sprites = ArtFixture.sprites(ArtFixture.with(ELF));
        assertThat(focus(sprites, place).variant().use().label()).isEqualTo(label);
    }

    @Test
    void aCaretInATemplateShowsASetThatUsesIt() {
        SpriteIndex sprites = ArtFixture.sprites(
                ArtFixture.with(
                        """
                [LAYER_SET_TEMPLATE:T][LAYER:HEAD:ARG_HEAD][CONDITION_GHOST]
                [CREATURE_GRAPHICS:ELF][LAYER_SET:PORTRAIT][USE_LAYER_SET_TEMPLATE:T][ARG_HEAD:ART:0:0]
                """));
        for (String place : List.of("CONDITION_GHOST", "ARG_HEAD:ART")) {
            SpriteIndex.Focus focus = focus(sprites, place);
            assertThat(focus.variant().use().label()).isEqualTo("PORTRAIT");
            assertThat(sprites.graphics()
                            .prepare(focus.variant())
                            .layerOf(focus.token())
                            .name())
                    .isEqualTo("HEAD");
        }
    }

    @Test
    void assemblesAWorkshopByStageWithItsOverlayOnTop() {
        SpriteIndex sprites = ArtFixture.sprites(
                ArtFixture.with(
                        """
                [TILE_GRAPHICS:ART:7:0:WORKSHOP_CUSTOM_OVERLAY:PRESS:3:0:1]
                [TILE_GRAPHICS:ART:0:0:WORKSHOP_CUSTOM:PRESS:1:0:0]
                [TILE_GRAPHICS:ART:1:0:WORKSHOP_CUSTOM:PRESS:3:0:0]
                [TILE_GRAPHICS:ART:2:0:WORKSHOP_CUSTOM:PRESS:3:1:1]
                [CUSTOM_WORKSHOP_GRAPHICS:PRESS][LIST_ICON:ART:3:3]
                """));
        assertThat(sprites.variantsOf(new SpriteOwner(SpriteOwner.BUILDING, "PRESS")))
                .extracting(variant -> variant.use().label())
                .containsExactly("Stage 3 (finished)", "Stage 1", "LIST_ICON");
        assertThat(sprites.graphics()
                        .prepare(focus(sprites, "ART:2:0").variant())
                        .picture(Individual.PLAIN)
                        .pieces())
                .extracting(piece -> piece.cells() + " at " + piece.column() + "," + piece.row())
                .containsExactly("1:0 at 0,0", "2:0 at 1,1", "7:0 at 0,1");
    }

    @Test
    void listsWhatHasNoArt() {
        Raws raws = ArtFixture.with(ELF + "[ARMOR_GRAPHICS:ART:0:0:ITEM_ARMOR_COAT]")
                .file(
                        "objects/creature_more.txt",
                        "creature_more\n[OBJECT:CREATURE][CREATURE:IMP][CREATURE:MYTH][DOES_NOT_EXIST]")
                .with("PLANT", "[PLANT:OAK]")
                .with("ITEM", "[ITEM_ARMOR:ITEM_ARMOR_COAT][ITEM_HELM:ITEM_HELM_HAT][ITEM_INSTRUMENT:HARP]");
        assertThat(ArtFixture.sprites(raws).withoutArt())
                .map(Object::toString)
                .containsExactly("CREATURE:IMP", "PLANT:OAK", "ITEM_HELM:ITEM_HELM_HAT");
    }

    @Test
    void anUpdateSeesTheEditedBlock() {
        Analysis analysis = ArtFixture.with(ELF).analysis();
        RawFile file = ArtFixture.fileWith(analysis.workspace(), "[MINER");
        Analysis edited = analysis.update(
                analysis.workspace().withText(file.path(), file.text().replace("MINER", "COOK")));
        assertThat(SpriteIndex.of(edited.meanings(), SpriteIndex.of(analysis.meanings(), null))
                        .variantsOf(SpriteOwner.creature("ELF")))
                .extracting(variant -> variant.use().label())
                .contains("COOK", "STATUE")
                .doesNotContain("MINER");
    }

    private static SpriteIndex.Focus focus(SpriteIndex sprites, String place) {
        RawFile file = ArtFixture.fileWith(sprites.graphics().workspace(), place);
        return sprites.at(file.path(), file.text().indexOf(place) + 1);
    }
}
