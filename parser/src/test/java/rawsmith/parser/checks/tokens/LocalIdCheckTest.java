package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class LocalIdCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:T]")
                .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][ADD_MATERIAL:ARG1:T]")
                .with("CREATURE", "[CREATURE:X]" + tokens)
                .problems(Codes.UNKNOWN_REFERENCE, Codes.DUPLICATE_LOCAL);
    }

    @Test
    void materialsArriveThroughPlansAndMayBeNamedEarly() {
        assertThat(problems("[MILKABLE:LOCAL_CREATURE_MAT:MILK:1][BODY_DETAIL_PLAN:P:MILK]"))
                .isEmpty();
    }

    @Test
    void aCasteMustBeDefinedBeforeItIsSelected() {
        assertThat(problems("[SELECT_CASTE:MALE][CASTE:MALE][SELECT_CASTE:MAEL]"))
                .satisfiesExactly(
                        early -> assertThat(early).contains("only after"),
                        typo -> assertThat(typo).startsWith("error «MAEL»").endsWith("MALE?"));
    }

    @Test
    void aCopyDoesNotRepeatTheMistakesOfItsSource() {
        assertThat(problems("[SELECT_CASTE:A][CREATURE:Y][COPY_TAGS_FROM:X]")).hasSize(1);
    }

    @Test
    void nothingIsSaidToBeAbsentFromAnIncompleteCreature() {
        assertThat(problems("[COPY_TAGS_FROM:GONE][SELECT_CASTE:A]"))
                .singleElement()
                .asString()
                .contains("«GONE»");
    }

    @Test
    void anIdIsDefinedTwiceUnlessItWasRemoved() {
        assertThat(problems("[MATERIAL:A][MATERIAL:A]"))
                .singleElement()
                .asString()
                .contains("already has");
        assertThat(problems("[MATERIAL:A][REMOVE_MATERIAL:A][MATERIAL:A]")).isEmpty();
    }
}
