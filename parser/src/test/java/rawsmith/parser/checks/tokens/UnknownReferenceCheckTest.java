package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.workspace.Workspace;

class UnknownReferenceCheckTest {
    private static Raws entity(String tokens) {
        return Raws.mod().with("ENTITY", "[ENTITY:E]" + tokens);
    }

    @Test
    void aReferenceMayPointIntoALaterMod() {
        assertThat(entity("[CREATURE:ELF]")
                        .nextMod("elves")
                        .with("CREATURE", "[CREATURE:ELF]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .isEmpty();
    }

    @Test
    void saysWhenTheIdIsOfAnotherKindOrWasCut() {
        assertThat(entity("[WEAPON:HAT][CREATURE:ELF]")
                        .with("ITEM", "[ITEM_HELM:HAT]")
                        .with("CREATURE", "[CREATURE:ELF][CUT_CREATURE:ELF]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .satisfiesExactly(
                        kind -> assertThat(kind).startsWith("error").contains("ITEM_HELM"),
                        cut -> assertThat(cut).contains("has been cut"));
    }

    @Test
    void looksInsideAnotherObject() {
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:A][MATERIAL:SILK][CREATURE:B][WEBBER:CREATURE_MAT:A:SLIK]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .containsExactly("error «SLIK» A has no material SLIK. Did you mean SILK?");
    }

    @Test
    void theBundledListGivesWarningsAtMost() {
        Workspace workspace = new Workspace(
                entity("[CREATURE:DWARF][CREATURE:DWRAF]").workspace().mods(), GameVersion.V52, true);
        assertThat(Analysis.of(workspace).problems())
                .filteredOn(problem -> problem.code().equals(Codes.UNKNOWN_REFERENCE))
                .extracting(problem -> problem.severity() + " " + problem.suggestion())
                .containsExactly("WARNING DWARF");
    }

    @Test
    void whatARequiredModMayDefineIsOnlyAWarning() {
        assertThat(entity("[CREATURE:HOUND]")
                        .file("info.txt", "[ID:trial][REQUIRES_ID:hounds]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .singleElement()
                .asString()
                .startsWith("warning");
    }

    @Test
    void aCreatureThatDeclaresNoCasteHasTheDefaultOne() {
        assertThat(Raws.mod()
                        .with(
                                "CREATURE",
                                "[CREATURE:A][MATERIAL:M][SYNDROME][CE_BODY_TRANSFORMATION:START:0][CE:CREATURE:A:DEFAULT]")
                        .problems(Codes.UNKNOWN_REFERENCE))
                .isEmpty();
    }
}
