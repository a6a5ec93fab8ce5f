package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class MissingTissueCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens).problems(CreatureChecks.MISSING_TISSUE);
    }

    @Test
    void ignoresTissuesForPartsThatTheCreatureLacks() {
        assertThat(problems(SOUND)).isEmpty();
    }

    @Test
    void warnsOfAPartThatNoLayerReaches() {
        assertThat(problems(SOUND + "[BODY:HORN]"))
                .singleElement()
                .asString()
                .startsWith("warning «BODY» The part \"horn\" (category HORN) has no tissue.");
    }

    @Test
    void acceptsALayerAddedByHand() {
        assertThat(problems(SOUND + "[BODY:HORN][TISSUE_LAYER:BY_CATEGORY:HORN:SKIN]"))
                .isEmpty();
    }

    @Test
    void underlinesThePlanArgumentThatNamesNoTissue() {
        assertThat(problems("[BODY:TRUNK][BODY_DETAIL_PLAN:LAYERS:SCALE]"))
                .singleElement()
                .asString()
                .startsWith("warning «SCALE» The plan LAYERS puts SCALE on \"trunk\", but BEAST has no such tissue.");
    }

    @Test
    void acceptsNoneAsAPlanArgument() {
        assertThat(problems("[BODY:TRUNK][BODY_DETAIL_PLAN:LAYERS:NONE]")).isEmpty();
    }

    @Test
    void staysQuietWhenAPlanIsUnknown() {
        assertThat(problems("[BODY:TRUNK][BODY_DETAIL_PLAN:LAYRES:SKIN]")).isEmpty();
    }

    @Test
    void tooFewTissuesForAPlanAreOneProblem() {
        assertThat(Raws.mod()
                        .with("BODY", "[BODY:B][BP:UB:body:STP][UPPERBODY][CATEGORY:BODY]")
                        .with(
                                "BODY_DETAIL_PLAN",
                                "[BODY_DETAIL_PLAN:P][BP_LAYERS:BY_CATEGORY:BODY:ARG1:1:ARG2:1:ARG3:1]")
                        .with("CREATURE", "[CREATURE:A][BODY:B][TISSUE:SKIN][BODY_DETAIL_PLAN:P:SKNI]")
                        .problems(Codes.MISSING_ARGUMENT, CreatureChecks.MISSING_TISSUE))
                .satisfiesExactly(few -> assertThat(few).contains("ARG3 is never filled in"), typo -> assertThat(typo)
                        .endsWith("Did you mean SKIN?"));
    }
}
