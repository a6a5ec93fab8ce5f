package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.objects.catalog.RawObject;

class CreatureOverviewTest {
    private static final String IMP =
            """
            [CREATURE:IMP][NAME:imp:imps:impish][LARGE_ROAMING][BIOME:FOREST_TAIGA][FREQUENCY:5]
            [BODY:BIPED][MAXAGE:10:20][BODY_SIZE:0:0:2000][BODY_SIZE:3:0:50000]
            [USE_MATERIAL_TEMPLATE:FLESH:FLESH]
            [USE_MATERIAL_TEMPLATE:SPIT:BREW]
            [TISSUE:MEAT][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:FLESH][RELATIVE_THICKNESS:3]
            [TISSUE:HIDE][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:FLESH][RELATIVE_THICKNESS:1]
            [TISSUE_LAYER:BY_CATEGORY:ALL:MEAT][TISSUE_LAYER:BY_CATEGORY:TRUNK:HIDE]
            [APPLY_CREATURE_VARIATION:GAITS:351:900]
            [ATTACK:SLAP:BODYPART:BY_CATEGORY:ARM][ATTACK_VERB:slap:slaps]
            [SPECIALATTACK_INJECT_EXTRACT:LOCAL_CREATURE_MAT:SPIT:LIQUID:1:1]
            [CASTE:WORKER][POP_RATIO:3][MALE]
            [CASTE:QUEEN][POP_RATIO:1][FEMALE][CHANGE_BODY_SIZE_PERC:200]
            """;

    private static Explained explain(String creature) {
        return Explained.of(Explained.onTheGame().with("CREATURE", creature), "CREATURE", "IMP");
    }

    @Test
    void saysWhereItLivesAndForHowLong() {
        Explained imp = explain(IMP);
        assertThat(imp.facts())
                .contains(
                        "It roams wild.",
                        "Biomes: taiga forest",
                        "How common: 5 on a scale to 100",
                        "Lifespan: 10 to 20 years");
        assertThat(imp.fact("Lifespan").phrases().get(0).source()).hasToString("[MAXAGE:10:20]");
        assertThat(imp.troubles()).isEmpty();
    }

    @Test
    void marksItsWeightAsAnEstimateAndDrawsItBesideTheNearestOfVanilla() {
        Explained imp = explain(IMP);
        assertThat(imp.facts()).contains("Weight: 2 kg at birth, 50 kg at 3 years");
        assertThat(imp.fact("Weight").tone()).isEqualTo(OverviewPart.Tone.ESTIMATE);
        assertThat(imp.parts(Curves.class).get(0).curves())
                .extracting(curve -> curve.name().text())
                .containsExactly("imp", "gnome", "ooze", "giant");
    }

    @Test
    void isNotDrawnBesideACreatureThatGrowsForCenturies() {
        Raws raws = Explained.onTheGame().with("CREATURE", IMP + "[SELECT_CREATURE:GNOME][BODY_SIZE:1000:0:50000]");
        assertThat(Explained.of(raws, "CREATURE", "IMP")
                        .parts(Curves.class)
                        .get(0)
                        .curves())
                .extracting(curve -> curve.name().text())
                .containsExactly("imp", "ooze", "giant");
    }

    @Test
    void aGaitLeadsToTheCallThatHoldsItsNumbers() {
        Explained imp = explain(IMP);
        assertThat(imp.rows()).containsExactly("Walks|25 km/h|9.8 km/h|9.8 km/h");
        assertThat(imp.parts(Table.class).get(0).rows().get(0).cells().get(1).source())
                .hasToString("[APPLY_CREATURE_VARIATION:GAITS:351:900]");
    }

    @Test
    void anAttackNamesItsPartAndTheSyndromeOfItsTemplate() {
        assertThat(explain(IMP).facts())
                .contains(
                        "Slaps: with its arm, blunt, injects imp brew",
                        "Carried by: imp brew",
                        "Caught by: eating or drinking");
    }

    @Test
    void castesShowOnlyWhatTheyDoNotShare() {
        assertThat(explain(IMP).facts())
                .contains("WORKER: 75% of births, about 50 kg, male", "QUEEN: 25% of births, about 100 kg, female");
    }

    @Test
    void likePartsShareABoxWithTheirSizeAndLayers() {
        assertThat(explain(IMP).boxes()).containsExactly("trunk: 30 kg, hide 25%, meat 75%", "-2 × arm: 10 kg, meat");
    }

    @Test
    void saysWhyItLivesNowhereButIsCalmIfItComesAnotherWay() {
        String roamer = "[CREATURE:IMP][BODY:BIPED][LARGE_ROAMING]";
        assertThat(explain(roamer).troubles()).singleElement().asString().contains("no BIOME");
        assertThat(explain(roamer + "[COMMON_DOMESTIC]").troubles()).isEmpty();
    }

    @Test
    void claimsNothingFromTheAbsenceOfWhatIsNotLoaded() {
        Explained copy = explain("[CREATURE:IMP][COPY_TAGS_FROM:UNKNOWN]");
        assertThat(copy.troubles()).isEmpty();
        assertThat(copy.facts())
                .anyMatch(fact -> fact.contains("only part"))
                .noneMatch(fact -> fact.startsWith("Lifespan"));
    }

    @Test
    void nonsenseForNumbersGivesNoFigure() {
        Explained imp = explain(
                "[CREATURE:IMP][BODY:BIPED][BODY_SIZE:x:y:-5][GAIT:WALK:Walk:0][GAIT][CASTE:A][POP_RATIO:0][CASTE:B][POP_RATIO:0]");
        assertThat(imp.parts(Curves.class)).isEmpty();
        assertThat(imp.rows()).isEmpty();
        assertThat(imp.facts()).contains("A: never born");
    }

    @Test
    void aVeryLongBodyIsCutShort() {
        StringBuilder body = new StringBuilder("[BODY:WORM][BP:P0:ring:STP]");
        for (int i = 1; i < 200; i++) {
            body.append("[BP:P" + i + ":ring:STP][CON:P" + (i - 1) + "]");
        }
        Raws raws = Explained.onTheGame().with("BODY", body.toString()).with("CREATURE", "[CREATURE:IMP][BODY:WORM]");
        assertThat(Explained.of(raws, "CREATURE", "IMP").boxes())
                .hasSize(OverviewPart.Diagram.MOST_LEVELS)
                .last()
                .asString()
                .endsWith("further parts");
    }

    @Test
    void theCaretInGraphicsChoosesWhatTheyAreAPictureOf() {
        String text =
                """
                graphics_imp
                [OBJECT:GRAPHICS]
                [CREATURE_GRAPHICS:IMP][DEFAULT:PAGE:0:0:AS_IS]
                [CREATURE_CASTE_GRAPHICS:IMP:QUEEN][CHILD:PAGE:0:0:AS_IS]
                [CREATURE_GRAPHICS:NOBODY][CORPSE:PAGE:0:0:AS_IS]
                [WEAPON_GRAPHICS:CLUB]
                """;
        Analysis analysis = Explained.onTheGame()
                .with("CREATURE", IMP)
                .file("graphics/graphics_imp.txt", text)
                .analysis();
        RawObject imp = analysis.catalog().find("CREATURE", "IMP");
        Path file = imp.head().file().getParent().resolveSibling("graphics/graphics_imp.txt");
        assertThat(OverviewSubject.at(analysis, file, text.indexOf("DEFAULT"))).isEqualTo(OverviewSubject.of(imp));
        assertThat(OverviewSubject.at(analysis, file, text.indexOf("CHILD")))
                .isEqualTo(new OverviewSubject(imp, "QUEEN", ""));
        assertThat(OverviewSubject.at(analysis, file, text.indexOf("CORPSE"))).isNull();
        assertThat(OverviewSubject.at(analysis, file, text.indexOf("CLUB")).label())
                .isEqualTo("ITEM_WEAPON:CLUB");
    }

    @Test
    void theCaretChoosesACasteOrAMaterial() {
        Analysis analysis = Explained.onTheGame().with("CREATURE", IMP).analysis();
        Path file = analysis.catalog().find("CREATURE", "IMP").head().file();
        String text = analysis.workspace().file(file).text();
        assertThat(OverviewSubject.at(analysis, file, text.indexOf("[MAXAGE")).label())
                .isEqualTo("CREATURE:IMP");
        assertThat(OverviewSubject.at(analysis, file, text.indexOf(":SPIT:BREW"))
                        .label())
                .isEqualTo("CREATURE_MAT:IMP:SPIT");
        OverviewSubject queen = OverviewSubject.at(analysis, file, text.indexOf("[FEMALE"));
        assertThat(new Explained(Overviews.of(analysis, queen)).facts())
                .contains("Weight: 4 kg at birth, 100 kg at 3 years");
        assertThat(OverviewSubject.at(analysis, file, 0)).isNull();
    }

    @Test
    void innerPartsTakeNoWeightFromThoseThatHoldThem() {
        Raws raws = Explained.onTheGame()
                .with(
                        "BODY",
                        "[BODY:GUT][BP:G:gut:STP][CON:UB][INTERNAL][DEFAULT_RELSIZE:300][BP:E:eye:STP][CON:UB][EMBEDDED][DEFAULT_RELSIZE:100]")
                .with("CREATURE", "[CREATURE:TROLL][BODY:BIPED:GUT][BODY_SIZE:0:0:100000]");
        assertThat(Explained.of(raws, "CREATURE", "TROLL").boxes())
                .extracting(box -> box.split(",", -1)[0])
                .containsExactly("trunk: 60 kg", "-2 × arm: 20 kg", "-gut: 30 kg", "-eye: 10 kg");
    }
}
