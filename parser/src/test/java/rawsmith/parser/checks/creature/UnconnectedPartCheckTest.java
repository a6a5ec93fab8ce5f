package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class UnconnectedPartCheckTest {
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
}
