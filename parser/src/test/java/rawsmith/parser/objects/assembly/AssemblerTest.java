package rawsmith.parser.objects.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.mods.problem.Codes;

class AssemblerTest {
    private static Raws raws(String variation, String creatures) {
        return Raws.mod()
                .with("CREATURE_VARIATION", "[CREATURE_VARIATION:V]" + variation)
                .with("CREATURE", creatures);
    }

    private static String assembled(String variation, String creatures) {
        Analysis analysis = raws(variation, creatures).analysis();
        return analysis.assembly(analysis.catalog().find("CREATURE", "X")).tokens().stream()
                .skip(1)
                .map(Fields::text)
                .collect(Collectors.joining());
    }

    @Test
    void theInsertionPointMoves() {
        assertThat(
                        assembled(
                                "",
                                "[CREATURE:A][PET][MAXAGE:1:2][CREATURE:X][COPY_TAGS_FROM:A][GO_TO_START][EVIL][GO_TO_TAG:MAXAGE:1][GOOD][GO_TO_END][FLIER]"))
                .isEqualTo("[EVIL][PET][GOOD][MAXAGE:1:2][FLIER]");
    }

    @Test
    void aVariationRemovesThenConvertsThenAdds() {
        assertThat(
                        assembled(
                                "[CV_NEW_TAG:PREFSTRING:cat][CV_CONVERT_TAG][CVCT_MASTER:PREFSTRING][CVCT_TARGET:cat][CVCT_REPLACEMENT:dog][CV_REMOVE_TAG:PET]",
                                "[CREATURE:X][PET][PETVALUE:1][PREFSTRING:cat and cat][DESCRIPTION:cat][APPLY_CREATURE_VARIATION:V]"))
                .isEqualTo("[PETVALUE:1][PREFSTRING:dog and dog][DESCRIPTION:cat][PREFSTRING:cat]");
    }

    @Test
    void argumentsAreReplacedAsSubstrings() {
        assertThat(assembled(
                        "[CV_NEW_TAG:NAME:big !ARG1:!ARG2:!ARG5:!ARG10][CV_NEW_CTAG:1:a:PET][CV_NEW_CTAG:1:b:EVIL]",
                        "[CREATURE:X][APPLY_CREATURE_VARIATION:V:a:b|c]"))
                .isEqualTo("[NAME:big a:b:c:!ARG5:a0][PET]");
    }

    @Test
    void editsInACreatureWaitToBeApplied() {
        assertThat(assembled(
                        "", "[CREATURE:X][PET][CV_REMOVE_TAG:PET][CV_ADD_TAG:EVIL][APPLY_CURRENT_CREATURE_VARIATION]"))
                .isEqualTo("[EVIL]");
        assertThat(raws("", "[CREATURE:X][CV_REMOVE_TAG:PET]").problems(Codes.IDLE_EDIT))
                .singleElement()
                .asString()
                .contains("never applied");
    }

    @Test
    void aMistakeInAnArgumentIsReportedAtTheCall() {
        assertThat(raws("[CV_NEW_TAG:BIOME:!ARG1]", "[CREATURE:X][APPLY_CREATURE_VARIATION:V:TUNDARA]")
                        .problems(Codes.UNKNOWN_VALUE))
                .singleElement()
                .asString()
                .startsWith("error «TUNDARA»")
                .endsWith("Did you mean TUNDRA?");
    }

    @Test
    void aMistakeInTheVariationIsReportedOnceThere() {
        assertThat(raws(
                                "[CV_NEW_TAG:BIOME:TUNDARA][CV_NEW_TAG:FLEIR:!ARG1]",
                                "[CREATURE:X][APPLY_CREATURE_VARIATION:V:1][CREATURE:Y][APPLY_CREATURE_VARIATION:V:2]")
                        .problems(Codes.UNKNOWN_VALUE, Codes.UNKNOWN_TOKEN))
                .hasSize(2);
    }

    @Test
    void aCycleIsAnError() {
        assertThat(raws("", "[CREATURE:X][COPY_TAGS_FROM:X]").problems(Codes.COPY_ORDER))
                .singleElement()
                .asString()
                .startsWith("error");
        assertThat(raws("", "[CREATURE:X][COPY_TAGS_FROM:Y]")
                        .file("objects/creature_z.txt", "z\n[CREATURE:Y][COPY_TAGS_FROM:X]")
                        .problems(Codes.COPY_ORDER))
                .singleElement()
                .asString()
                .startsWith("error");
    }

    @Test
    void doublingStopsAtTheLimit() {
        String doubling = IntStream.range(1, 60)
                .mapToObj(n -> "[CREATURE:C" + n + "]" + ("[COPY_TAGS_FROM:C" + (n - 1) + "]").repeat(2))
                .collect(Collectors.joining("\n"));
        assertThat(raws("", "[CREATURE:C0][PET]" + doubling).problems(Codes.EXPANSION_LIMIT))
                .singleElement()
                .asString()
                .contains("200,000 tokens");
        assertThat(raws(
                                "[CV_CONVERT_TAG][CVCT_TARGET:x][CVCT_REPLACEMENT:xx]",
                                "[CREATURE:X][PREFSTRING:x]" + "[APPLY_CREATURE_VARIATION:V]".repeat(60))
                        .problems(Codes.EXPANSION_LIMIT))
                .singleElement()
                .asString()
                .contains("100,000 characters");
    }

    @Test
    void aChainOfFiveThousandCopiesAssembles() {
        String chain = IntStream.range(1, 5000)
                .mapToObj(n -> "[CREATURE:C" + n + "][COPY_TAGS_FROM:C" + (n - 1) + "]")
                .collect(Collectors.joining("\n"));
        assertThat(assembled("", "[CREATURE:C0][PET]" + chain + "[CREATURE:X][COPY_TAGS_FROM:C4999]"))
                .isEqualTo("[PET]");
    }
}
