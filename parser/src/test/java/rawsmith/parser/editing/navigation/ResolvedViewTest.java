package rawsmith.parser.editing.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;

class ResolvedViewTest {
    @Test
    void showsOriginsAndWhatTheModChanged() {
        Analysis analysis = Raws.mod()
                .nextMod("game")
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:T][WOOD]")
                .with("CREATURE", "[CREATURE:A][EVIL][CREATURE:B][COPY_TAGS_FROM:A][PET]")
                .nextMod("mine")
                .with(
                        "CREATURE",
                        "[SELECT_CREATURE:B][CV_REMOVE_TAG:PET][APPLY_CURRENT_CREATURE_VARIATION][USE_MATERIAL_TEMPLATE:M:T]")
                .analysis();
        assertThat(ResolvedView.againstVanilla(analysis, analysis.catalog().find("CREATURE", "B")))
                .extracting(line ->
                        line.change() + " " + line.depth() + line.token().text() + line.via())
                .containsExactly(
                        "SAME 0[CREATURE:B]",
                        "SAME 1[EVIL]copied from A",
                        "REMOVED 1[PET]",
                        "ADDED 1[USE_MATERIAL_TEMPLATE:M:T]",
                        "ADDED 2[WOOD]through T");
    }

    @Test
    void aPlanIsNotExpandedUnderItsOwnOpeningToken() {
        Analysis analysis = Raws.mod()
                .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][BP_RELSIZE:BY_CATEGORY:EYE:5]")
                .analysis();
        assertThat(ResolvedView.of(analysis, analysis.catalog().find("BODY_DETAIL_PLAN", "P")))
                .extracting(line -> line.token().name())
                .containsExactly("BODY_DETAIL_PLAN", "BP_RELSIZE");
    }
}
