package rawsmith.parser.objects.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class FollowOnProblemFilterTest {

    private static List<String> problems(String type, String body) {
        return Raws.mod()
                .with(type, body)
                .problems(
                        Codes.UNKNOWN_TOKEN,
                        Codes.MISPLACED_TOKEN,
                        Codes.UNKNOWN_REFERENCE,
                        Codes.DUPLICATE_LOCAL,
                        Codes.MISSING_ARGUMENT);
    }

    @Test
    void aMisspeltOpenerIsOneProblem() {
        assertThat(problems("ITEM", "[ITEM_TOY:A][ITEM_ARMOUR:B][ARMORLEVEL:1][COVERAGE:100]"))
                .singleElement()
                .asString()
                .endsWith("Did you mean ITEM_ARMOR?");
        assertThat(problems("CREATURE", "[CREATURE:A][CASTE:M][CRATURE:B][CASTE:M]"))
                .hasSize(1);
        assertThat(problems("CREATURE", "[CREATUR:A][FLIER]")).hasSize(1);
    }

    @Test
    void anObjectOfAnotherTypeIsOneProblemThatNamesItsFile() {
        assertThat(problems("CREATURE", "[CREATURE:A][REACTION:B][NAME:b][SKILL:MINING]"))
                .singleElement()
                .asString()
                .endsWith("starts with reaction_.");
    }

    @Test
    void theMembersAndIdsOfAMisspeltScopeAreLeftAlone() {
        assertThat(problems("CREATURE", "[CREATURE:A][ATACK:X:BODYPART:BY_TYPE:HEAD][ATTACK_SKILL:BITE]"))
                .hasSize(1);
        assertThat(problems("CREATURE", "[CREATURE:A][CAST:PUP][SELECT_CASTE:PUP]"))
                .hasSize(1);
        assertThat(problems("CREATURE", "[CREATURE:A][COPY_TAG_FROM:B][SELECT_MATERIAL:SKIN]"))
                .hasSize(1);
    }

    @Test
    void otherMistakesAreStillReported() {
        assertThat(problems("CREATURE", "[CREATURE:A][CAST:PUP][SELECT_CASTE:QUEEN][FLEIR][ATTACK_SKILL:BITE]"))
                .hasSize(4);
        assertThat(problems("CREATURE", "[CREATURE:A][CRATURE:B][FLEIR]")).hasSize(2);
    }

    @Test
    void aSwallowedTokenIsNotMissedElsewhere() {
        assertThat(problems("CREATURE", "[CREATURE:A][NOFEAR[CASTE:PUP][SELECT_CASTE:PUP][SELECT_CASTE:QUEEN]"))
                .containsExactly("error «QUEEN» A has no caste QUEEN.");
    }

    @Test
    void aPatchThatDoesNotExistIsOneProblem() {
        assertThat(problems("ITEM", "[SELECT_ITEM_WEAPON:A][SIZE:1]"))
                .singleElement()
                .asString()
                .endsWith("Did you mean SELECT_ITEM?");
        assertThat(problems("BODY", "[SELECT_BODY:A][BP:B:b:STP]")).hasSize(1);
    }

    @Test
    void theSpritesUnderAMisspeltBlockAreLeftAlone() {
        assertThat(Raws.mod()
                        .with("GRAPHICS", "[PLANT_GRAPHICS:A][CREATURE_GRAPHIC:B][MINER:P:0:0:AS_IS]")
                        .problems(Codes.UNKNOWN_TOKEN))
                .hasSize(1);
    }

    @Test
    void aMisspeltTokenIsNotAlsoAskedFor() {
        assertThat(Raws.mod()
                        .with("TILE_PAGE", "[TILE_PAGE:A][TILE_DIM:8:8][PAGE_DIM_PIXEL:8:8]")
                        .analysis()
                        .problems())
                .extracting(problem -> problem.code().id())
                .containsExactly("unknown-token");
    }
}
