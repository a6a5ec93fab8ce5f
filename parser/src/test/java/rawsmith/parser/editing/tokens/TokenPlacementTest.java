package rawsmith.parser.editing.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class TokenPlacementTest {
    private static final String WOLF =
            "[CREATURE:WOLF]\n\t[PETVALUE:5]\n\t[CASTE:FEMALE]\n\t\t[FEMALE]\n\t[CASTE:MALE]\n\t\t[MALE]\n";

    private static EditTrial overWolf(String body) {
        return EditTrial.of(Raws.mod().with("CREATURE", WOLF).nextMod("later").with("CREATURE", body));
    }

    @Test
    void aTokenForTheWholeCreatureGoesBeforeItsCastes() throws Refusal {
        assertThat(EditTrial.of("CREATURE", WOLF).set("FLIER")).isEqualTo(WOLF.replace("5]\n", "5]\n\t[FLIER]\n"));
    }

    @Test
    void aTokenForOneCasteGoesInIt() throws Refusal {
        assertThat(EditTrial.of("CREATURE", WOLF).in("FEMALE").set("FLIER"))
                .isEqualTo(WOLF.replace("[FEMALE]\n", "[FEMALE]\n\t\t[FLIER]\n"));
    }

    @Test
    void aNewCasteTakesNothingFromTheOthers() throws Refusal {
        assertThat(EditTrial.of("CREATURE", WOLF).set("CASTE", "QUEEN")).isEqualTo(WOLF + "\t[CASTE:QUEEN]\n");
    }

    @Test
    void aCopyOrAPatchThatEndsOnOneCasteSelectsAllFirst() throws Refusal {
        for (String start : List.of("[CREATURE:DOG]\n\t[COPY_TAGS_FROM:WOLF]\n", "[SELECT_CREATURE:WOLF]\n")) {
            assertThat(overWolf(start).set("FLIER")).isEqualTo(start + "\t[SELECT_CASTE:ALL]\n\t[FLIER]\n");
        }
    }

    @Test
    void aValueIsNotPutWhereACopiedOneWouldOverrideIt() throws Refusal {
        String dog = "[CREATURE:DOG]\n\t[COPY_TAGS_FROM:WOLF]\n\t[GO_TO_START]\n\t[PET]\n";
        assertThat(overWolf(dog).set("FLIER")).isEqualTo(dog + "\t[FLIER]\n");
        assertThat(overWolf(dog).set("PETVALUE", "9"))
                .isEqualTo(dog + "\t[GO_TO_END]\n\t[SELECT_CASTE:ALL]\n\t[PETVALUE:9]\n");
    }

    @Test
    void aMaterialsTokenGoesInTheOnlyMaterialAndBeforeItsSyndrome() throws Refusal {
        String adder =
                "[CREATURE:ADDER]\n\t[MATERIAL:VENOM]\n\t\t[ENTERS_BLOOD]\n\t\t[SYNDROME]\n\t\t\t[SYN_INJECTED]\n\t[PET]\n";
        assertThat(EditTrial.of("CREATURE", adder).set("MAX_EDGE", "1"))
                .isEqualTo(adder.replace("BLOOD]\n", "BLOOD]\n\t\t[MAX_EDGE:1]\n"));
    }

    @Test
    void aTemplateGoesBeforeWhatItWouldReplace() throws Refusal {
        Raws raws = Raws.mod()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:T]")
                .with("INORGANIC", "[INORGANIC:A]\n[IS_STONE]\n");
        assertThat(EditTrial.of(raws).set("USE_MATERIAL_TEMPLATE", "T"))
                .isEqualTo("[INORGANIC:A]\n[USE_MATERIAL_TEMPLATE:T]\n[IS_STONE]\n");
    }

    @Test
    void aKeyedTokenJoinsItsKin() throws Refusal {
        String stone = "[INORGANIC:A]\n[STATE_NAME:GAS:a]\n[STATE_NAME_ADJ:ALL:b]\n[IS_STONE]\n";
        assertThat(EditTrial.of("INORGANIC", stone).set("STATE_NAME", "SOLID", "c"))
                .isEqualTo(stone.replace("b]\n", "b]\n[STATE_NAME:SOLID:c]\n"));
    }

    @Test
    void positionsAndGrowthsAreParts() throws Refusal {
        String entity = "[ENTITY:E]\n[POSITION:KING]\n\t[NUMBER:1]\n[POSITION:COOK]\n\t[NUMBER:2]\n";
        assertThat(EditTrial.of("ENTITY", entity).in("KING").set("PRECEDENCE", "1"))
                .isEqualTo(entity.replace("1]\n", "1]\n\t[PRECEDENCE:1]\n"));
        String plant = "[PLANT:P]\n[GROWTH:LEAF]\n[GROWTH_DENSITY:1]\n[GROWTH:NUT]\n[GROWTH_DENSITY:2]\n";
        assertThat(EditTrial.of("PLANT", plant).in("GROWTH:NUT").set("GROWTH_DENSITY", "7"))
                .isEqualTo(plant.replace(":2", ":7"));
    }

    @Test
    void infoTxtAndPatchesOfItemsCanBeEdited() throws Refusal {
        assertThat(EditTrial.of(Raws.mod().file("info.txt", "[ID:trial]\n"))
                        .on("MOD:trial")
                        .set("NAME", "Moths: a mod"))
                .isEqualTo("[ID:trial]\n[NAME:Moths: a mod]\n");
        Raws raws =
                Raws.mod().with("ITEM", "[ITEM_WEAPON:AXE]").nextMod("later").with("ITEM", "[SELECT_ITEM:AXE]\n");
        assertThat(EditTrial.of(raws).on("ITEM_WEAPON:AXE").set("SIZE", "5"))
                .isEqualTo("[SELECT_ITEM:AXE]\n\t[SIZE:5]\n");
    }
}
