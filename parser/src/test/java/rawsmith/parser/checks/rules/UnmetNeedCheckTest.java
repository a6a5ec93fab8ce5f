package rawsmith.parser.checks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class UnmetNeedCheckTest {
    private static final String DOG =
            """
            [CREATURE:DOG][BODY:LUMP][BODY_SIZE:0:0:9][LARGE_ROAMING]
            [CASTE:A][CASTE:B][SELECT_CASTE:ALL]
            """;

    private static Raws withGame() {
        return new Raws()
                .nextMod("game")
                .with(
                        "BODY",
                        "[BODY:LUMP][BP:B:lump:STP][CATEGORY:B][UPPERBODY][THOUGHT][BODY:HUSK][BP:B:husk:STP][UPPERBODY]")
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:SAP][MATERIAL_TEMPLATE:VENOM][ENTERS_BLOOD]")
                .with("CREATURE_VARIATION", "[CREATURE_VARIATION:LADEN][CV_NEW_TAG:PACK_ANIMAL]")
                .with("CREATURE", DOG)
                .nextMod("trial");
    }

    private static List<String> about(String word, String type, String text) {
        return withGame().with(type, text).problems(RuleChecks.UNMET_NEED).stream()
                .filter(problem -> problem.contains(word))
                .toList();
    }

    private static List<String> inDog(String word, String patch) {
        return about(word, "CREATURE", "[SELECT_CREATURE:DOG]" + patch);
    }

    @Test
    void saysWhatWillHappenInPlay() {
        assertThat(inDog("BENIGN", "[SELECT_CASTE:ALL][PACK_ANIMAL]"))
                .containsExactly(
                        "warning «[PACK_ANIMAL]» PACK_ANIMAL needs BENIGN, but there is none, so it drops its load when the merchants leave.");
        assertThat(inDog("BENIGN", "[SELECT_CASTE:ALL][PACK_ANIMAL][BENIGN]")).isEmpty();
    }

    @Test
    void namesTheCastesThatLackIt() {
        assertThat(inDog("BENIGN", "[SELECT_CASTE:ALL][PACK_ANIMAL][SELECT_CASTE:A][BENIGN]"))
                .singleElement()
                .asString()
                .contains("In the caste B: ");
    }

    @Test
    void aMisspeltTokenMayBeTheMissingOne() {
        assertThat(inDog("BENIGN", "[SELECT_CASTE:ALL][PACK_ANIMAL][BENING]")).isEmpty();
    }

    @Test
    void severalTokensThatLackOneThingAreOneProblem() {
        assertThat(inDog("CAN_LEARN", "[SELECT_CASTE:ALL][SKILL_LEARN_RATE:AXE:5][SKILL_LEARN_RATE:BOW:5]"))
                .hasSize(1);
    }

    @Test
    void whatAVariationBringsIsOnlyAdvice() {
        assertThat(about("BENIGN", "CREATURE", "[CREATURE:X][BODY:LUMP][APPLY_CREATURE_VARIATION:LADEN]"))
                .singleElement()
                .asString()
                .startsWith("info «[APPLY_CREATURE_VARIATION:LADEN]»");
    }

    @Test
    void aCopyIsBlamedOnlyForWhatItRemoves() {
        assertThat(about("", "CREATURE", "[CREATURE:X][COPY_TAGS_FROM:DOG]")).isEmpty();
        assertThat(about(
                        "BODY_SIZE",
                        "CREATURE",
                        "[CREATURE:X][COPY_TAGS_FROM:DOG][CV_REMOVE_TAG:BODY_SIZE][APPLY_CURRENT_CREATURE_VARIATION]"))
                .singleElement()
                .asString()
                .startsWith("info «[CV_REMOVE_TAG:BODY_SIZE]»");
    }

    @Test
    void looksAtTheBody() {
        assertThat(about("THOUGHT", "CREATURE", "[CREATURE:X][BODY:HUSK]")).hasSize(1);
        assertThat(about("THOUGHT", "CREATURE", "[CREATURE:X][BODY:HUSK][NOTHOUGHT]"))
                .isEmpty();
        assertThat(about("THOUGHT", "CREATURE", "[CREATURE:X][BODY:LUMP]")).isEmpty();
    }

    @Test
    void looksInTheMaterialThatATokenNamesWithItsTemplateAndSyndromes() {
        String bite =
                """
                [USE_MATERIAL_TEMPLATE:V:%s][SYNDROME][%s][SELECT_CASTE:ALL]
                [ATTACK:BITE:BODYPART:BY_CATEGORY:B][ATTACK_FLAG_EDGE][SPECIALATTACK_INJECT_EXTRACT:LOCAL_CREATURE_MAT:V:LIQUID:1:1]
                """;
        assertThat(inDog("names V", bite.formatted("VENOM", "SYN_INJECTED"))).isEmpty();
        assertThat(inDog("names V", bite.formatted("SAP", "SYN_INJECTED")))
                .singleElement()
                .asString()
                .contains("no ENTERS_BLOOD");
        assertThat(inDog("names V", bite.formatted("VENOM", "SYN_INGESTED")))
                .singleElement()
                .asString()
                .contains("no SYN_INJECTED");
    }

    @Test
    void aDrinkMayBeYieldedUnderALabelOfItsOwn() {
        String plant =
                "[PLANT:TEA][USE_MATERIAL_TEMPLATE:LEAF:SAP]%s[USE_MATERIAL_TEMPLATE:TEA:SAP][DRINK:LOCAL_PLANT_MAT:TEA]";
        assertThat(about("DRINK_MAT", "PLANT", plant.formatted(""))).hasSize(1);
        assertThat(about(
                        "DRINK_MAT",
                        "PLANT",
                        plant.formatted("[MATERIAL_REACTION_PRODUCT:TEA_MAT:LOCAL_PLANT_MAT:TEA]")))
                .isEmpty();
    }

    @Test
    void aConditionMustFitTheTypeOfItem() {
        String building = "[BUILDING_WORKSHOP:W][BUILD_ITEM:1:%s:NONE:NONE:NONE][MAGMA_BUILD_SAFE]";
        assertThat(about("MAGMA", "BUILDING", building.formatted("TABLE")))
                .singleElement()
                .asString()
                .contains("does not fit TABLE");
        assertThat(about("MAGMA", "BUILDING", building.formatted("BLOCKS"))).isEmpty();
    }

    @Test
    void aSyndromeNeedsAWayToBeCaughtUnlessAnInteractionGivesIt() {
        assertThat(about("catch", "INORGANIC", "[INORGANIC:S][SYNDROME]")).hasSize(1);
        assertThat(about("catch", "INTERACTION", "[INTERACTION:I][I_EFFECT:ADD_SYNDROME][SYNDROME]"))
                .isEmpty();
    }

    @Test
    void theBreachesOfOneRuleHaveOneCause() {
        assertThat(Raws.mod()
                        .with("ENTITY", "[ENTITY:A][TRANSLATION:T][ENTITY:B][TRANSLATION:T]")
                        .placesByCause(RuleChecks.UNMET_NEED))
                .containsExactly(2);
    }
}
