package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;

class ItemOverviewTest {
    private static final String KNIFE =
            """
            [ITEM_WEAPON:KNIFE][NAME:knife:knives][SIZE:305][TWO_HANDED:50000][MINIMUM_SIZE:40000]
            [ATTACK:EDGE:50:2000:stab:stabs:NO_SUB:1250]
            """;

    @Test
    void aWeaponHasAWeightInEachMetalAndItsAttacksBesideVanillas() {
        Explained knife = Explained.of(Explained.onTheGame().with("ITEM", KNIFE), "ITEM_WEAPON", "KNIFE");
        assertThat(knife.parts(Bars.class).get(0).rows())
                .extracting(row ->
                        row.name().text() + " " + row.amounts().get(0).words().text())
                .containsExactly("starmetal 60 g", "iron 2.4 kg");
        assertThat(knife.rows()).containsExactly("knife|stab|50|2,000|×1.25", "club|bash|20|blunt|×2");
        assertThat(knife.troubles()).containsExactly("No loaded civilization or reaction makes it.");
    }

    @Test
    void saysWhoWieldsItAndWhoMakesIt() {
        Raws raws = Explained.onTheGame().with("ITEM", KNIFE).with("ENTITY", "[SELECT_ENTITY:HILL][WEAPON:KNIFE]");
        assertThat(Explained.of(raws, "ITEM_WEAPON", "KNIFE").facts())
                .contains(
                        "In one hand: giants",
                        "In two hands: gnomes",
                        "Not at all: oozes (nothing to grasp with)",
                        "Civilizations: HILL (gnomes)");
    }

    @Test
    void aGarmentThatFitsNobodyHasItsCoverBesideVanillasAndNoWeight() {
        Raws raws = Explained.onTheGame()
                .with(
                        "ITEM",
                        "[ITEM_HELM:POT][NAME:pot:pots][METAL][COVERAGE:100][LAYER:ARMOR][LAYER_SIZE:30][LAYER_PERMIT:20]");
        Explained pot = Explained.of(raws, "ITEM_HELM", "POT");
        assertThat(pot.rows()).containsExactly("pot|100%|armor|30|20|–", "cap|50%|over|10|15|–");
        assertThat(pot.facts())
                .contains(
                        "Armor metal: starmetal 0.2 g/cm³, iron 7.85 g/cm³", "Lack a HEAD part: gnomes, giants, oozes")
                .noneMatch(fact -> fact.contains(" kg"));
    }

    @Test
    void weightsFollowAnEditOfATemplate() {
        Analysis before = Explained.onTheGame()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:TIMBER][WOOD][SOLID_DENSITY:500]")
                .with("PLANT", "[PLANT:ELM][NAME:elm][USE_MATERIAL_TEMPLATE:WOOD:TIMBER]")
                .with("ITEM", "[ITEM_TOOL:TUB][NAME:tub:tubs][SIZE:1000][WOOD_MAT]")
                .analysis();
        assertThat(tubIn(before)).contains("Wood: elm wood 0.5 kg");
        Path file = before.catalog().find("MATERIAL_TEMPLATE", "TIMBER").head().file();
        String edited = before.workspace().file(file).text().replace(":500]", ":900]");
        assertThat(tubIn(before.update(before.workspace().withText(file, edited))))
                .contains("Wood: elm wood 0.9 kg");
    }

    private static List<String> tubIn(Analysis analysis) {
        return new Explained(Overviews.of(
                        analysis, OverviewSubject.of(analysis.catalog().find("ITEM_TOOL", "TUB"))))
                .facts();
    }

    @Test
    void aGarmentsWeightIsEstimatedForThePeopleThatMakesIt() {
        String coat = "[ITEM_ARMOR:COAT][NAME:coat:coats][METAL][COVERAGE:50][LAYER_SIZE:20][UBSTEP:MAX][LBSTEP:1]";
        Explained forAnyone = Explained.of(Explained.onTheGame().with("ITEM", coat), "ITEM_ARMOR", "COAT");
        // The trunk is 27,000 cm³, and the coat is 0.5 × 0.2 × (1 + 4/4) of that.
        assertThat(forAnyone.facts()).contains("Size: 5,400 cm³, when made for gnomes");
        assertThat(forAnyone.fact("Size").tone()).isEqualTo(OverviewPart.Tone.ESTIMATE);
        assertThat(forAnyone
                        .parts(Bars.class)
                        .get(0)
                        .rows()
                        .get(1)
                        .amounts()
                        .get(0)
                        .words()
                        .text())
                .isEqualTo("42 kg");

        Raws giants =
                Explained.onTheGame().with("ITEM", coat).with("ENTITY", "[SELECT_ENTITY:PEAK][ARMOR:COAT:COMMON]");
        assertThat(Explained.of(giants, "ITEM_ARMOR", "COAT").facts())
                .contains("Size: 1,080,000 cm³, when made for giants");
    }
}
