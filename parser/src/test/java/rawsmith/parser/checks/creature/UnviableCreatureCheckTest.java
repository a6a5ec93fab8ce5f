package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class UnviableCreatureCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens)
                .problems(CreatureChecks.UNVIABLE_CREATURE, CreatureChecks.NO_SUCH_PART, Codes.MISSING_TOKEN);
    }

    @Test
    void reportsAMissingBodyAndNothingThatFollowsFromIt() {
        assertThat(problems("[NAME:a:b:c][ATTACK:A:BODYPART:BY_TYPE:HEAD]"))
                .singleElement()
                .asString()
                .startsWith("warning «BEAST» BEAST has no body parts");
    }

    @Test
    void letsACreatureThatDoesNotExistLackABody() {
        assertThat(problems("[NAME:a:b:c][DOES_NOT_EXIST]")).isEmpty();
    }

    @Test
    void findsTheOneCasteWithNoBody() {
        assertThat(problems("[NAME:a:b:c][CASTE_NAME:a:b:c][CASTE:DOE][CASTE:BUCK][BODY:TRUNK]"))
                .singleElement()
                .asString()
                .startsWith("warning «DOE» The caste DOE has no body parts.");
    }

    @Test
    void wantsSomeCasteToHaveAPopulation() {
        assertThat(problems(SOUND + "[POP_RATIO:0][CASTE:DOE][CASTE:BUCK]"))
                .singleElement()
                .asString()
                .startsWith("warning «BEAST» Every caste of BEAST has a POP_RATIO of 0");
    }

    @Test
    void acceptsOneCasteWithNoPopulation() {
        assertThat(problems(SOUND + "[CASTE:DOE][POP_RATIO:0][CASTE:BUCK]")).isEmpty();
    }
}
