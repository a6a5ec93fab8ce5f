package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.checks.creature.CreatureChecks;
import rawsmith.parser.mods.problem.CauseGroup;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.ImageInfo;

class CausesTest {
    private static final String GAITS =
            "[CREATURE_VARIATION:GAITS][CV_NEW_TAG:GAIT:WALK:Ooze:!ARG1:NO_BUILD_UP:5:STEALTH_SLOWS]";
    private static final String CALLERS =
            "[CREATURE:A][APPLY_CREATURE_VARIATION:GAITS:900]\n[CREATURE:B][APPLY_CREATURE_VARIATION:GAITS:800]";

    @Test
    void oneMissingIdIsOneCauseInEachMod() {
        String sprites =
                "[CREATURE_GRAPHICS:A][DEFAULT:HAIR:0:0:AS_IS][CHILD:HAIR:1:0:AS_IS:DEFAULT][CORPSE:TAIL:0:0:AS_IS]";
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:A]")
                .with("GRAPHICS", sprites)
                .nextMod("other")
                .with("GRAPHICS", sprites);
        assertThat(raws.placesByCause(Codes.UNKNOWN_REFERENCE)).containsExactly(2, 1, 2, 1);
    }

    @Test
    void aPastedSlipIsOneCauseAndEachPlaceHasItsGuess() {
        Raws raws = Raws.mod().with("CREATURE", "[CREATURE:A]" + "[FLEIR]\n".repeat(700) + "[NOFAER]");
        assertThat(raws.placesByCause(Codes.UNKNOWN_TOKEN)).containsExactly(700, 1);
        assertThat(raws.problems(Codes.UNKNOWN_TOKEN)).allMatch(problem -> problem.contains("Did you mean"));
    }

    @Test
    void aSpellingIsSoughtOnceForItsCause() {
        AtomicInteger searches = new AtomicInteger();
        FileCheck check = (file, report) -> file.tree()
                .tokens()
                .forEach(token -> report.accept(Finding.error(Place.of(token, 0), Codes.UNKNOWN_TOKEN, "Unknown.")
                        .guessing(() -> "GUESS" + searches.incrementAndGet())));
        Analysis analysis =
                Analysis.of(Raws.mod().file("objects/a.txt", "a\n[X][X][Y][X]").workspace(), List.of(check));
        assertThat(analysis.problems())
                .extracting(Problem::suggestion)
                .containsExactly("GUESS1", "GUESS1", "GUESS2", "GUESS1");
    }

    @Test
    void aPageDeclaredTooSmallLeadsTheSpritesBeyondIt() {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:A]")
                .with("GRAPHICS", "[CREATURE_GRAPHICS:A][DEFAULT:P:2:0:AS_IS][CORPSE:P:3:0:AS_IS]")
                .with("TILE_PAGE", "[TILE_PAGE:P][FILE:p.png][TILE_DIM:32:32][PAGE_DIM_PIXELS:64:32]")
                .image("p.png", ImageInfo.Status.READABLE, 128, 32);
        assertThat(CauseGroup.of(raws.analysis().problems()))
                .filteredOn(cause -> cause.problems().size() == 3)
                .extracting(cause -> cause.lead().code().id())
                .containsExactly("page-size");
    }

    @Test
    void aSlipInAVariationIsMarkedOnceWhereItStands() {
        assertThat(Raws.mod()
                        .with("CREATURE_VARIATION", GAITS)
                        .with("CREATURE", CALLERS)
                        .problems(Codes.MISSING_ARGUMENT))
                .singleElement()
                .asString()
                .startsWith("warning «[CV_NEW_TAG:GAIT");
    }

    @Test
    void aSlipInAVariationOfTheGameIsMarkedAtItsCallersAsOneCause() {
        Raws raws = Raws.mod()
                .nextMod("game")
                .with("CREATURE_VARIATION", GAITS)
                .nextMod("zoo")
                .with("CREATURE", CALLERS);
        assertThat(raws.problems(Codes.MISSING_ARGUMENT)).allMatch(problem -> problem.startsWith("warning «[APPLY_"));
        assertThat(raws.placesByCause(Codes.MISSING_ARGUMENT)).containsExactly(2);
    }

    @Test
    void aBadArgumentOfAVariationIsMarkedAtItsCaller() {
        Raws raws = Raws.mod()
                .with("CREATURE_VARIATION", GAITS.replace(":STEALTH_SLOWS", ""))
                .with("CREATURE", CALLERS.replace("800", "fast"));
        assertThat(raws.problems(Codes.MISREAD_NUMBER, Codes.MISSING_ARGUMENT))
                .singleElement()
                .asString()
                .contains("«fast»");
    }

    @ParameterizedTest
    @CsvSource({
        "REAGENT:log:WOOD:NONE:NONE:NONE, WOOD, quantity",
        "PRODUCT:100:CHAIR:NONE:INORGANIC:IRON, CHAIR, or its quantity",
        "PRODUCT:100:1:CHAIR:INORGANIC:IRON, INORGANIC, subtype"
    })
    void aFieldLeftOutIsOneProblemThatNamesIt(String token, String marked, String field) {
        Raws raws = Raws.mod()
                .with("INORGANIC", "[INORGANIC:IRON]")
                .with("REACTION", "[REACTION:R][NAME:r][ADVENTURE_MODE_ENABLED][" + token + "]");
        assertThat(raws.problems(Codes.all().toArray(ProblemCode[]::new)))
                .singleElement()
                .asString()
                .contains("«" + marked + "»", field + ", so");
    }

    @Test
    void aMistypedFieldIsNotTakenForOneLeftOut() {
        Raws raws = Raws.mod()
                .with(
                        "REACTION",
                        "[REACTION:R][PRODUCT:100:one:CHAIR:NONE:NONE:NONE][PRODUCT:100:1:CHIAR:NONE:NONE:NONE]");
        assertThat(raws.problems(Codes.MISSING_ARGUMENT)).isEmpty();
        assertThat(raws.problems(Codes.MISREAD_NUMBER, Codes.UNKNOWN_VALUE)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "[COLOR:85:104:50], 1",
        "[COLOR:85:0:0][GLOWCOLOR:85:0:0], 2",
        "'[TL_COLOR_MODIFIER:', 1",
        "[CAN_DO_INTERACTION:SPIT][CDI:TARGET_RANGE:0], 1",
        "[BODY_APPEARANCE_MODIFIER:HIEGHT:1:2:3:4:5:6:7][APP_MOD_RATE:1:DIALY:0:9:0:0:NO_END], 2"
    })
    void whatOneSlipLeavesInATokenIsOneCause(String tokens, int causes) {
        Raws raws = Raws.mod()
                .with("INTERACTION", "[INTERACTION:SPIT][I_TARGET:A:CREATURE]")
                .with("CREATURE", "[CREATURE:A]\n" + tokens.replace("[CDI:", "[CDI:INTERACTION:SPIT][CDI:"));
        assertThat(raws.placesByCause(
                        Codes.OUT_OF_RANGE,
                        Codes.MISSING_ARGUMENT,
                        Codes.UNKNOWN_VALUE,
                        Codes.UNKNOWN_REFERENCE,
                        Codes.UNCLOSED_BRACKET))
                .hasSize(causes);
    }

    @Test
    void underscoresForSpacesAreOneSlipAndAnotherMissingIdIsNot() {
        Raws raws = Raws.mod()
                .with("REACTION", "[REACTION:MAKE CUP][REACTION:MAKE JUG]")
                .with(
                        "ENTITY",
                        "[ENTITY:E][PERMITTED_REACTION:MAKE_CUP][PERMITTED_REACTION:MAKE_JUG][PERMITTED_REACTION:BREW_TEA]");
        assertThat(raws.placesByCause(Codes.UNKNOWN_REFERENCE)).containsExactly(2, 1);
    }

    @Test
    void aFileThatLoadsTooEarlyIsOneCause() {
        Raws raws = Raws.mod()
                .file(
                        "objects/creature_a.txt",
                        "creature_a\n[OBJECT:CREATURE][CREATURE:C][COPY_TAGS_FROM:A][CREATURE:D][COPY_TAGS_FROM:B][SELECT_CREATURE:A][SELECT_CREATURE:B]")
                .file("objects/creature_b.txt", "creature_b\n[OBJECT:CREATURE][CREATURE:A][CREATURE:B]");
        assertThat(raws.placesByCause(Codes.COPY_ORDER)).containsExactly(2);
        assertThat(raws.placesByCause(Codes.PATCH_WITHOUT_TARGET)).containsExactly(2);
    }

    @Test
    void aSelectionPastedIntoManyCreaturesIsOneCause() {
        String body = "[BODY:BLOB][RELSIZE:BY_CATEGORY:THROAT:5]";
        Raws raws = Raws.mod()
                .with("BODY", "[BODY:BLOB][BP:B:blob:STP][CATEGORY:BODY]")
                .with("CREATURE", "[CREATURE:A]" + body + "[CREATURE:B]" + body + "[RELSIZE:BY_CATEGORY:WING:5]");
        assertThat(raws.placesByCause(CreatureChecks.NO_SUCH_PART)).containsExactly(2, 1);
    }

    @Test
    void aModuleCopiedIntoSeveralFilesIsOneCauseEvenWithoutTheGame() {
        Raws raws = Raws.mod()
                .withBundledIds()
                .with("CREATURE", "[CREATURE:DOG]")
                .file("objects/creature_wild.txt", "creature_wild\n[OBJECT:CREATURE][CREATURE:TOAD]")
                .with("INORGANIC", "[INORGANIC:IRON]");
        assertThat(raws.placesByCause(Codes.DUPLICATE_OBJECT)).containsExactly(2, 1);
    }

    @Test
    void hiddenLayersPastedForEachLimbAreOneCause() {
        BinaryOperator<String> twins = (part, condition) ->
                "[LAYER_GROUP][LAYER:DARK_%1$s:P:0:0][%2$s][LAYER:PALE_%1$s:P:1:0][%2$s][END_LAYER_GROUP]"
                        .formatted(part, condition);
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:A]")
                .with(
                        "GRAPHICS",
                        "[CREATURE_GRAPHICS:A][LAYER_SET:DEFAULT]" + twins.apply("HAND", "CONDITION_CHILD")
                                + twins.apply("FOOT", "CONDITION_CHILD") + twins.apply("FACE", "CONDITION_GHOST"));
        assertThat(CauseGroup.of(raws.analysis().problems()))
                .filteredOn(cause -> cause.lead().code().id().equals("unreachable-layer"))
                .map(cause -> cause.problems().size())
                .containsExactly(2, 1);
    }
}
