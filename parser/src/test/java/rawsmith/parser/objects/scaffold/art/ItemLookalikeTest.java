package rawsmith.parser.objects.scaffold.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.objects.graphics.ArtFixture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.scaffold.ScaffoldException;

class ItemLookalikeTest {
    private static ItemLookalike tallHood(ArtTrial trial) {
        return new ItemLookalike(trial.sprites(), trial.mod(), "HOOD_TALL", "HOOD");
    }

    private static List<String> drawnInTallHood(ArtTrial trial) {
        PreparedSprite elf = trial.sprites()
                .graphics()
                .prepare(trial.sprites().chooser(SpriteOwner.creature("ELF")).usual());
        return ArtFixture.drawn(elf, elf.complete(Individual.PLAIN.with(new Item("HEAD", "HELM", "HOOD_TALL"), true)));
    }

    @Test
    void addsTheIdToEachConditionOfTheModThatNamesTheOther() throws ScaffoldException {
        String layers =
                """
                [CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT]
                [LAYER:HOOD:CLOTHES:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HOOD%1$s:CAP] HOOD
                [LAYER:HAIR:CLOTHES:0:0][SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:HOOD%1$s]
                [LAYER:BOTH:CLOTHES:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HOOD_TALL:HOOD]
                [LAYER:CAP:CLOTHES:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP]
                """;
        ArtTrial before = ArtTrial.of(ArtTrial.gameAndMod().with("GRAPHICS", layers.formatted("")));

        ArtChange change = tallHood(before).change(List.of(), ArtTrial.IMAGES);

        ArtTrial after = before.after(change);
        assertThat(tallHood(before).borrowed())
                .as("the game's set is replaced by the mod's")
                .isEmpty();
        assertThat(change.summary()).isEqualTo("2 lines in 1 file will change.");
        assertThat(after.text("graphics_trial.txt")).endsWith(layers.formatted(":HOOD_TALL"));
        assertThatThrownBy(() -> tallHood(after).change(List.of(), ArtTrial.IMAGES))
                .hasMessageContaining("already");
    }

    @Test
    void copiesTheGamesSetWithItsPalette() throws ScaffoldException {
        ArtTrial before =
                ArtTrial.of(ArtTrial.gameAndMod().with("ENTITY", "[ENTITY:WOOD][CREATURE:ELF][HELM:HOOD_TALL:RARE]"));
        List<ItemLookalike.Borrowed> borrowed = tallHood(before).borrowed();

        ArtTrial after = before.after(tallHood(before).change(borrowed, ArtTrial.IMAGES));

        assertThat(borrowed).singleElement().matches(each -> each.creature().equals("ELF") && each.wearsIt());
        assertThatThrownBy(() -> tallHood(before).change(List.of(), ArtTrial.IMAGES))
                .hasMessageContaining("Tick");
        assertThat(drawnInTallHood(before)).containsExactly("BODY", "HAIR");
        assertThat(drawnInTallHood(after)).containsExactly("BODY", "CAP");
        assertThat(after.text("graphics_mine_elf.txt"))
                .contains("\tthe body\n", "[LS_PALETTE_FILE:images/skins.png]")
                .doesNotContain("CORPSE");
        assertThat(after.faults()).isEmpty();
    }

    @Test
    void copiesTheGamesTemplateForASetOfTheMod() throws ScaffoldException {
        ArtTrial before = ArtTrial.of(new Raws()
                .nextMod("game")
                .with(
                        "GRAPHICS",
                        "[LAYER_SET_TEMPLATE:FOLK][LAYER:HAT:ARG_HAT][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HOOD]")
                .nextMod("mine")
                .with(
                        "GRAPHICS",
                        "[CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT][USE_LAYER_SET_TEMPLATE:FOLK][ARG_HAT:ART:0:0]"));

        ArtTrial after = before.after(tallHood(before).change(List.of(), ArtTrial.IMAGES));

        assertThat(after.text("graphics_trial.txt")).contains("[USE_LAYER_SET_TEMPLATE:MINE_FOLK]");
        assertThat(drawnInTallHood(after)).containsExactly("HAT");
    }

    @Test
    void saysSoIfTheNewItemHidesTheLayersThatWillAskForIt() throws ScaffoldException {
        ArtTrial trial = ArtTrial.of(
                ArtTrial.gameAndMod()
                        .with(
                                "GRAPHICS",
                                """
                [CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT][LAYER:HOOD:CLOTHES:0:0]
                [CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HOOD][SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:HOOD_TALL]
                """));

        assertThat(tallHood(trial).change(List.of(), ArtTrial.IMAGES).notes())
                .singleElement()
                .asString()
                .startsWith("HOOD_TALL is in a SHUT_OFF_IF_ITEM_PRESENT of 1 layer");
    }

    @Test
    void offersTheLikeliestDrawnItemFirst() {
        assertThat(ItemLookalike.modelsFor(
                        ArtTrial.of(ArtTrial.gameAndMod()).sprites().graphics(),
                        new SpriteOwner("ITEM_HELM", "HOOD_TALL")))
                .containsExactly("HOOD", "CAP");
    }
}
