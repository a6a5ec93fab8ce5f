package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class BodyCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens)
                .problems(
                        CreatureChecks.UNCONNECTED_PART,
                        CreatureChecks.DUPLICATE_PART,
                        CreatureChecks.NUMBERED_PARENT,
                        Codes.EXPANSION_LIMIT);
    }

    @Test
    void acceptsParentsBeforeChildrenAcrossSeveralTokens() {
        assertThat(problems("[BODY:TRUNK:TEETH][BODY:HORN]")).isEmpty();
    }

    @Test
    void warnsOfABodyListedBeforeItsParent() {
        assertThat(problems("[BODY:HORN:TRUNK]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «HORN» No part of HORN can connect: \"horn\" needs an earlier part of category HEAD.");
    }

    @Test
    void onlyAdvisesWhenSomePartsConnect() {
        assertThat(problems("[BODY:TRUNK:JOINTS]"))
                .singleElement()
                .asString()
                .startsWith(
                        "info «JOINTS» Some parts of JOINTS are left out: \"knee\" needs an earlier part with the ID LEG.");
    }

    @Test
    void warnsOfABodyListedTwice() {
        assertThat(problems("[BODY:TRUNK:HORN:HORN]"))
                .singleElement()
                .asString()
                .startsWith("warning «HORN» The body HORN is already in this list.");
    }

    @Test
    void warnsOfAChildOfANumberedPart() {
        assertThat(problems("[BODY:TRUNK:TEETH:ROOTS]"))
                .singleElement()
                .asString()
                .startsWith("warning «ROOTS» \"root\" of ROOTS connects to \"tooth\", which has a NUMBER.");
    }

    @Test
    void staysQuietWhenABodyIsUnknown() {
        assertThat(problems("[BODY:TRUNKK:HORN]")).isEmpty();
    }

    @Test
    void reportsOnceForManyCastes() {
        assertThat(problems("[CASTE:A][BODY:TRUNK][CASTE:B][BODY:TRUNK:HORN][SELECT_CASTE:ALL][BODY:ROOTS]"))
                .singleElement()
                .asString()
                .startsWith("warning «ROOTS» No part of ROOTS");
    }

    @Test
    void stopsABodyThatDoublesWithEveryPart() {
        String doubling = "[BODY:BUSH][BP:R:root:STP][GRASP]" + "[BP:B:branch:STP][CONTYPE:GRASP][GRASP]".repeat(60);
        assertThat(beast("[BODY:BUSH]").with("BODY", doubling).problems(Codes.EXPANSION_LIMIT))
                .singleElement()
                .asString()
                .contains("limit of 10000 parts");
    }
}
