package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.Trait.Kind;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

class LayerEvaluationTest {
    private static final String HAIR = "[CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR]";
    private static final String WORN_CAP = "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HOOD:CAP]";
    private static final Item CAP = new Item("HEAD", "HELM", "CAP");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [CONDITION_CASTE:A][CONDITION_CASTE:B]          | CASTE | | | B | C
            [CONDITION_CHILD]                               | AGE | | | BABY | ADULT
            [CONDITION_NOT_CHILD]                           | AGE | | | ADULT | CHILD
            [CONDITION_GHOST]                               | GHOST | | | YES | NO
            [CONDITION_SYN_CLASS:ZOMBIE]                    | SYNDROME | | ZOMBIE | YES | NO
            [CONDITION_PROFESSION_CATEGORY:MINER:MERCHANT]  | PROFESSION | | | MERCHANT | FARMER
            [CONDITION_RANDOM_PART_INDEX:EAR:2:3]           | RANDOM_PART | | EAR | 2 | 3
            [CONDITION_HAUL_COUNT_MIN:2]                    | HAUL_COUNT | | | 2 | 1
            [CONDITION_HAUL_COUNT_MAX:2]                    | HAUL_COUNT | | | 2 | 3
            [CONDITION_BODY_SIZE_MIN:500]                   | BODY_SIZE | | | 500 | 499
            hair                                            | TISSUE_PRESENT | HEAD HAIR | | YES | NO
            hair[TISSUE_MIN_LENGTH:50]                      | TISSUE_LENGTH | HEAD HAIR | | 50 | 49
            hair[TISSUE_MAX_LENGTH:99]                      | TISSUE_LENGTH | HEAD HAIR | | 99 | 100
            hair[TISSUE_MIN_DENSITY:150]                    | TISSUE_DENSITY | HEAD HAIR | | 150 | 149
            hair[TISSUE_MAX_DENSITY:50]                     | TISSUE_DENSITY | HEAD HAIR | | 50 | 51
            hair[TISSUE_MAY_HAVE_COLOR:RED:GOLD]            | TISSUE_COLOR | HEAD HAIR | | GOLD | SILVER
            hair[TISSUE_MAY_HAVE_SHAPING:BRAIDED]           | TISSUE_SHAPING | HEAD HAIR | | BRAIDED | NONE
            hair[TISSUE_NOT_SHAPED]                         | TISSUE_SHAPING | HEAD HAIR | | NONE | BRAIDED
            [CONDITION_BP:BY_TOKEN:HD][BP_PRESENT]          | PART_MISSING | HD | | NO | YES
            [CONDITION_BP:BY_TOKEN:HD][BP_MISSING]          | PART_MISSING | HD | | YES | NO
            [CONDITION_BP:BY_TOKEN:HD][BP_SCARRED]          | PART_SCARRED | HD | | YES | NO
            [CONDITION_BP:BY_TOKEN:HD][BP_APPEARANCE_MODIFIER_RANGE:HEIGHT:0:99] | PART_MODIFIER | HD | HEIGHT | 99 | 100
            cap[ITEM_QUALITY:3]                             | ITEM_QUALITY | HEAD CAP | | 3 | 4
            cap[ITEM_QUALITY_RANGE:1:3]                     | ITEM_QUALITY | HEAD CAP | | 2 | 4
            cap[ITEM_DAMAGE:1:2]                            | ITEM_DAMAGE | HEAD CAP | | 2 | 0
            cap[CONDITION_DYE:RED]                          | ITEM_DYE | HEAD CAP | | RED | NONE
            cap[CONDITION_NOT_DYED]                         | ITEM_DYE | HEAD CAP | | NONE | RED
            cap[CONDITION_MATERIAL_TYPE:METAL:IRON]         | ITEM_MATERIAL | HEAD CAP | | METAL:IRON | METAL:TIN
            cap[CONDITION_MATERIAL_TYPE:INORGANIC]          | ITEM_MATERIAL | HEAD CAP | | METAL:IRON | WOVEN_ITEM
            cap[CONDITION_MATERIAL_FLAG:WOVEN_ITEM:NOT_ARTIFACT] | ITEM_MATERIAL | HEAD CAP | | ANY_SILK_MATERIAL | NONE
            cap[CONDITION_MATERIAL_FLAG:NOT_ARTIFACT]       | ITEM_ARTIFACT | HEAD CAP | | NO | YES
            [CONDITION_MATERIAL_FLAG:IS_CRAFTED_ARTIFACT]cap | ITEM_ARTIFACT | HEAD CAP | | YES | NO
            cap[CONDITION_MATERIAL_FLAG:GROWN_NOT_CRAFTED]  | ITEM_FLAG | HEAD CAP | GROWN_NOT_CRAFTED | YES | NO
            """)
    void eachConditionHoldsOnOneSideOfItsBoundaryAndIsOfferedInTheForm(
            String condition, Kind kind, String owner, String name, String passes, String fails) {
        PreparedSprite prepared =
                prepare("[LAYER:L:ART:0:0]" + condition.replace("hair", HAIR).replace("cap", WORN_CAP));
        Trait trait = new Trait(kind, Objects.toString(owner, ""), Objects.toString(name, ""));
        Individual capped = Individual.PLAIN.with(CAP, true);
        assertThat(ArtFixture.drawn(prepared, capped.with(trait, passes))).containsExactly("L");
        assertThat(ArtFixture.drawn(prepared, capped.with(trait, fails))).isEmpty();
        assertThat(Stream.concat(
                        prepared.questions(capped).stream(),
                        prepared.options().items().getOrDefault(CAP, List.of()).stream()))
                .extracting(TraitChoice::trait)
                .contains(trait);
    }

    @Test
    void saysWhichConditionFailedOrWhichLayerWon() {
        PreparedSprite prepared = prepare(
                """
                [LAYER_GROUP]
                [LAYER:GHOST:ART:0:0][CONDITION_GHOST]
                [LAYER:MALE:ART:0:0][CONDITION_NOT_CHILD][CONDITION_CASTE:MALE]
                [LAYER:BODY:ART:0:0]
                [LAYER:LATE:ART:0:0]
                [LAYER_GROUP][LG_CONDITION_BP:BY_TOKEN:HD][BP_MISSING]
                [LAYER:STUMP:ART:0:0]
                [END_LAYER_GROUP]
                [LAYER:HAT:ART:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HAT]
                [LAYER:HAIR:ART:0:0][SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:ANY]
                [LAYER:HALF:ART:0]
                [LAYER:FREE:ART:0:0]
                """);
        assertThat(prepared.visibilities(prepared.complete(Individual.PLAIN.with(CAP, true))))
                .extracting(visibility -> visibility.layer().name() + ": " + visibility.reason() + " @"
                        + visibility.cause().name())
                .containsExactly(
                        "GHOST: needs ghost @CONDITION_GHOST",
                        "MALE: caste is FEMALE, not MALE @CONDITION_CASTE",
                        "BODY: drawn @LAYER",
                        "LATE: BODY comes first in the group @LAYER",
                        "STUMP: its group: needs HD missing @BP_MISSING",
                        "HAT: needs HAT on HEAD @CONDITION_ITEM_WORN",
                        "HAIR: hidden by CAP on HEAD @SHUT_OFF_IF_ITEM_PRESENT",
                        "HALF: its sprite is incomplete @LAYER",
                        "FREE: drawn @LAYER");
    }

    @Test
    void aWeaponInAHandIsWielded() {
        PreparedSprite prepared = prepare("[LAYER:ARM:ART:0:0][SHUT_OFF_IF_ITEM_PRESENT:WIELD:WEAPON:ANY]");
        assertThat(ArtFixture.drawn(prepared, Individual.PLAIN)).containsExactly("ARM");
        assertThat(ArtFixture.drawn(prepared, Individual.PLAIN.with(new Item("RH", "WEAPON", "AXE"), true)))
                .isEmpty();
    }

    @Test
    void curlyHairSwapsTheSprite() {
        PreparedSprite prepared =
                prepare("[LAYER:L:ART:0:0]" + HAIR + "[TISSUE_SWAP:IF_MIN_CURLY:150:ART:LARGE_IMAGE:1:0:3:1]");
        Trait curls = new Trait(Kind.TISSUE_CURLINESS, "HEAD HAIR", "");
        assertThat(places(prepared, Individual.PLAIN.with(curls, "149"))).containsExactly("0:0 at 0,0+0,0");
        assertThat(places(prepared, Individual.PLAIN.with(curls, "150"))).containsExactly("1:0 to 3:1 at -1,-1+0,0");
    }

    @Test
    void aLayerTwoCellsWideStandsOnItsRightCell() {
        assertThat(places(prepare("[LAYER:AXE:ART:LARGE_IMAGE:0:0:1:0]"), Individual.PLAIN))
                .containsExactly("0:0 to 1:0 at -1,0+0,0");
    }

    @Test
    void templatesAreFilledPermittedAndShifted() {
        PreparedSprite prepared = prepare(
                """
                [USE_LAYER_SET_TEMPLATE:T][ARG_HEAD:YES][ARG_SPRITE:ART:2:1][ARG_SHIFT:3:-4][ARG_TAIL:NO]
                [LAYER:AFTER:ART:7:0]
                [LAYER_SET_TEMPLATE:T]
                [LAYER_GROUP][LG_PERMITTED:ARG_TAIL][LAYER:TAIL:ART:0:0]
                [LAYER_GROUP][LG_PERMITTED:ARG_WING][LAYER:WING:ART:0:0]
                [USE_LAYER_SET_TEMPLATE:T]
                [LAYER_GROUP][LG_PERMITTED:ARG_HEAD][LG_OFFSET:ARG_SHIFT][LAYER:HEAD:ARG_SPRITE]
                """);
        assertThat(places(prepared, Individual.PLAIN)).containsExactly("2:1 at 0,0+3,-4", "7:0 at 0,0+0,0");
        assertThat(prepared.visibilities(Individual.PLAIN).get(0).cause()).hasToString("[ARG_TAIL:NO]");
    }

    @Test
    void palettesComeFromTheSetTheWorkspaceAndTheItem() {
        PreparedSprite prepared = ArtFixture.usualElf(ArtFixture.layered(
                        """
                        [LS_PALETTE:COAT][LS_PALETTE_FILE:coats.png][LS_PALETTE_DEFAULT:1]
                        [LAYER:A:ART:0:0][USE_PALETTE:COAT:2][USE_PALETTE:DEFAULT:5][USE_PALETTE:NOPE:1]
                        [LAYER:B:ART:0:0][USE_STANDARD_PALETTE_FROM_ITEM]"""
                                + WORN_CAP)
                .with("PALETTE", "[PALETTE:DEFAULT][FILE:all.png][PALETTE_COLOR:RED:7][PALETTE_COLOR:TAN:8]"));
        Individual tan =
                Individual.PLAIN.with(CAP, true).with(Trait.of(Kind.ITEM_COLOR).about(CAP), "TAN");
        assertThat(recolors(prepared, tan)).containsExactly("coats.png 1>2", "all.png 0>5", "all.png 0>8");
        assertThat(recolors(prepared, tan.with(Trait.of(Kind.ITEM_DYE).about(CAP), "RED")))
                .endsWith("all.png 0>7");
        assertThat(prepared.picture(tan).troubles()).containsExactly("There is no palette NOPE.");
    }

    @Test
    void numbersAreOfferedAsTheBandsThatMatter() {
        PreparedSprite prepared = prepare("[LAYER:A:ART:0:0][CONDITION_HAUL_COUNT_MIN:1][CONDITION_HAUL_COUNT_MAX:4]");
        TraitChoice choice = prepared.questions(Individual.PLAIN).get(0);
        assertThat(choice.options()).map(TraitChoice.Option::label).containsExactly("0", "1 to 4", "5 or more");
        assertThat(choice.optionFor("3").label()).isEqualTo("1 to 4");
    }

    @Test
    void randomIndividualsArePossibleOnes() {
        PreparedSprite prepared = prepare("[LAYER:HAIR:ART:0:0]" + HAIR + "[TISSUE_MAY_HAVE_COLOR:GOLD:PINK]"
                + "[LAYER:BEARD:ART:0:0][CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:BEARD]");
        Random random = new Random(1);
        List<Individual> crowd =
                Stream.generate(() -> prepared.random(random)).limit(60).toList();
        assertThat(crowd)
                .allMatch(each -> ArtFixture.drawn(prepared, each).contains("BEARD")
                        == each.get(Trait.CASTE).equals("MALE"));
        assertThat(crowd.stream()
                        .map(each -> each.get(new Trait(Kind.TISSUE_COLOR, "HEAD HAIR", "")))
                        .distinct())
                .containsExactlyInAnyOrder("GOLD", "SILVER", "MOSS_GREEN");
    }

    private static PreparedSprite prepare(String layers) {
        return ArtFixture.usualElf(ArtFixture.layered(layers));
    }

    private static List<String> places(PreparedSprite prepared, Individual individual) {
        return prepared.picture(individual).pieces().stream()
                .map(piece -> piece.cells() + " at " + piece.column() + "," + piece.row() + "+" + piece.right() + ","
                        + piece.down())
                .toList();
    }

    private static List<String> recolors(PreparedSprite prepared, Individual individual) {
        return prepared.picture(individual).pieces().stream()
                .flatMap(piece -> piece.recolors().stream())
                .map(recolor -> recolor.image().getFileName() + " " + recolor.fromRow() + ">" + recolor.toRow())
                .toList();
    }
}
