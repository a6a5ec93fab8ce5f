package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.problem.SpellingIndex;
import rawsmith.parser.mods.workspace.ImageInfo;

/** What published mods write, and on which a plainer rule gives a false alarm or harmful advice. */
class AdviceTest {
    private static final ProblemCode[] ALL = AllChecks.codes().toArray(ProblemCode[]::new);
    private static final String PAGE = "[TILE_PAGE:P][FILE:p.png][TILE_DIM:32:32][PAGE_DIM:4:4]";

    private static Raws onVanilla(String type, String text) {
        return Raws.mod().withBundledIds().with(type, text);
    }

    private static Raws graphics(String text) {
        return onVanilla("GRAPHICS", text).with("TILE_PAGE", PAGE).image("p.png", ImageInfo.Status.READABLE, 128, 128);
    }

    private static String only(Raws raws) {
        List<String> problems = raws.problems(ALL);
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    @Test
    void theGraphicsOfVersion53AreKnown() {
        assertThat(graphics(
                                """
                [TILE_GRAPHICS:P:0:0:ITEM_DOOR_WOOD_CLOSED:ALL][TILE_GRAPHICS:P:0:0:ITEM_DOOR_WOOD_CLOSED_DAMAGED:ALL:1]
                [TILE_GRAPHICS:RAMS:0:0:RAM_HEAD_DRAGON_S][TILE_GRAPHICS:BOLT_THROWER:0:0:BOLT_THROWER_AMMO_N:0]
                [TOOL_GRAPHICS:P:0:0:ITEM_TOOL_JUG][TOOL_GRAPHICS_WOOD:ALL:P:0:1]
                [PROCEDURAL_ITEM_GRAPHICS:ITEM_EQUIPMENT:0:0:HELM_MASK]
                """)
                        .problems(ALL))
                .isEmpty();
    }

    @Test
    void aPositionsSpriteIsKnownDespiteASlipAfterItsCell() {
        assertThat(only(graphics("[CREATURE_GRAPHICS:DWARF][PRIEST:P:0:0:AS_IS][SHERIFF:P:0:0:AS_IS_DEFAULT]")))
                .startsWith("warning «AS_IS_DEFAULT»");
        assertThat(only(graphics("[CREATURE_GRAPHICS:DWARF][TILE_GRAPHCIS:P:0:0:ITEM_BIN]")))
                .endsWith("Did you mean TILE_GRAPHICS?");
    }

    @Test
    void fieldsThatSlippedInAreOneProblemAndCanBeRemoved() {
        Raws doubled = graphics("[CREATURE_GRAPHICS:DOG][CHILD:P::1:0:AS_IS]");
        assertThat(only(doubled)).contains("A colon is doubled");
        assertThat(doubled.fixed(Codes.SURPLUS_ARGUMENT)).endsWith("[CHILD:P:1:0:AS_IS]");
        Raws leftBehind = graphics("[CREATURE_GRAPHICS:DOG][DEFAULT:P:0:3:LARGE_IMAGE:0:0:1:1:AS_IS]");
        assertThat(only(leftBehind)).contains("does not belong before LARGE_IMAGE");
        assertThat(leftBehind.fixed(Codes.SURPLUS_ARGUMENT)).endsWith("[DEFAULT:P:LARGE_IMAGE:0:0:1:1:AS_IS]");
    }

    @Test
    void aListInATokenThatRepeatsIsSplitAndNotDropped() {
        assertThat(graphics("[CREATURE_GRAPHICS:DOG][LAYER_SET:DEFAULT][LAYER:A:P:0:0][CONDITION_CASTE:A:B:C]")
                        .fixed(Codes.SURPLUS_ARGUMENT))
                .endsWith("[CONDITION_CASTE:A][CONDITION_CASTE:B][CONDITION_CASTE:C]");
    }

    @Test
    void aWordWrittenAsATokenIsGivenItsToken() {
        assertThat(only(graphics("[CREATURE_GRAPHICS:DOG][LAYER_SET:DEFAULT][LAYER:A:P:0:0][NEATLY_COMBED]")))
                .contains("[TISSUE_MAY_HAVE_SHAPING:NEATLY_COMBED]");
    }

    @Test
    void noMessageAsksForTheFieldThatIsWritten() {
        assertThat(only(onVanilla(
                        "CREATURE", "[SELECT_CREATURE:DOG][CAN_DO_INTERACTION:CLEANING][CDI:MAX_TARGET_NUMBER:1]")))
                .contains("lacks its target");
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][BODY_SIZE:3:150000]")))
                .contains("or else a field before it");
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][DESCRIPTION:A dog\nthat barks.]")))
                .contains("Put it all on one line");
    }

    @Test
    void aStartThatIsWrittenTwiceIsRemoved() {
        assertThat(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][PETVALUE:[PETVALUE:3]")
                        .fixed(Codes.UNCLOSED_BRACKET))
                .endsWith("DOG][PETVALUE:3]");
    }

    @Test
    void aTokenAfterANoteIsLiveOnPurpose() {
        assertThat(onVanilla("CREATURE", "[SELECT_CREATURE:DOG]\n[PETVALUE:3] was far too low here[NOFEAR]")
                        .problems(ALL))
                .isEmpty();
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG]\n[PETVALUE:3] we could add [NOFEAR] later")))
                .contains("no comment marks");
    }

    @Test
    void goToTagMatchesTheStartOfTheText() {
        Raws raws = Raws.mod().with("CREATURE", "[CREATURE:A][PREFSTRING:long ears][GO_TO_TAG:PREFSTRING:long][PET]");
        assertThat(raws.problems(Codes.IDLE_EDIT)).isEmpty();
        assertThat(raws.analysis()
                        .meanings()
                        .find("CREATURE", "A")
                        .assembly()
                        .tokens()
                        .get(1)
                        .name())
                .isEqualTo("PET");
    }

    @Test
    void aCutBeforeTheModsOwnDefinitionIsNoMistake() {
        assertThat(Raws.mod()
                        .with("ITEM", "[CUT_ITEM:TOP][ITEM_TOY:TOP][NAME:top:tops]")
                        .problems(ALL))
                .isEmpty();
        assertThat(only(Raws.mod().with("ITEM", "[CUT_ITEM:TOP]"))).contains("nothing is removed");
        assertThat(only(Raws.mod().with("ITEM", "[SELECT_ITEM:TOP][ITEM_TOY:TOP][NAME:top:tops]")))
                .contains("move this patch below it");
    }

    @Test
    void aFileThatIsSwitchedOffIsNeitherLoadedNorChecked() {
        String top = "[ITEM_TOY:TOP][NAME:top:tops]";
        Raws off =
                Raws.mod().with("ITEM", top).file("objects/item_a.txt", "item_a\n--OBJECT:ITEM]\n" + top + "[SPINS]");
        assertThat(only(off)).startsWith("info «--OBJECT»");
        assertThat(off.fixed(Codes.MISSING_OBJECT)).startsWith("item_a\n[OBJECT:ITEM]\n[ITEM_TOY");
        assertThat(only(Raws.mod().with("ITEM", top).file("objects/item_a.txt", "item_a\nOBJECT:ITEM]\n" + top)))
                .startsWith("error «OBJECT»");
    }

    @Test
    void theNameOfferedForASkippedFileReplacesTheAttemptAtItsPrefix() {
        for (String name : List.of("items_moss", "moss_items", "itme_moss", "moss")) {
            assertThat(only(Raws.mod()
                            .file("objects/" + name + ".txt", name + "\n[OBJECT:ITEM]\n[ITEM_TOY:TOP][NAME:top:tops]")))
                    .startsWith("error")
                    .endsWith(" item_moss.txt.");
        }
        assertThat(Raws.mod()
                        .file("objects/_item_moss.txt", "item_moss\n[OBJECT:ITEM]\n")
                        .problems(Codes.SKIPPED_FILE))
                .singleElement()
                .asString()
                .startsWith("info");
    }

    @Test
    void aMissingImageIsAnErrorOnlyIfASpriteUsesItsPage() {
        assertThat(only(onVanilla("TILE_PAGE", PAGE))).startsWith("warning").contains("No sprite uses");
        assertThat(only(onVanilla("TILE_PAGE", PAGE).with("GRAPHICS", "[TILE_GRAPHICS:P:0:0:ITEM_BIN]")))
                .startsWith("error");
    }

    @Test
    void aPageAtAnotherScaleKeepsItsCountOfCells() {
        assertThat(only(onVanilla("TILE_PAGE", PAGE).image("p.png", ImageInfo.Status.READABLE, 80, 80)))
                .startsWith("warning «32:32»")
                .endsWith("change TILE_DIM to 20:20.");
    }

    @Test
    void underscoresForOnlySomeOfTheSpacesAreStillOneSlip() {
        assertThat(onVanilla("REACTION", "[REACTION:MAKE BED][REACTION:MAKE PIG_IRON BOX]")
                        .with(
                                "ENTITY",
                                "[SELECT_ENTITY:MOUNTAIN][PERMITTED_REACTION:MAKE_BED][PERMITTED_REACTION:MAKE_PIG_IRON_BOX]")
                        .placesByCause(Codes.UNKNOWN_REFERENCE))
                .containsExactly(2);
    }

    @Test
    void aLongerNameForAnotherThingIsNoGuess() {
        assertThat(Spelling.nearest("PLATINUM_MAKING", List.of("CRYSTAL_PLATINUM_MAKING")))
                .isNull();
        assertThat(Spelling.nearest("SNOWY_OWL", List.of("BIRD_SNOWY_OWL"))).isEqualTo("BIRD_SNOWY_OWL");
        assertThat(Spelling.nearest("1", List.of("A1"))).isNull();
    }

    @Test
    void aLostArticleAndAHotkeyWithoutItsPrefixAreGuessed() {
        assertThat(new SpellingIndex(() -> List.of("TAN_A_HIDE")).nearest("TAN_HIDE"))
                .isEqualTo("TAN_A_HIDE");
        List<String> keys = List.of("NONE", "CUSTOM_E", "CUSTOM_U");
        assertThat(Spelling.nearest("u", keys)).isEqualTo("CUSTOM_U");
        assertThat(Spelling.nearest("CUSTOM_NONE", keys)).isEqualTo("NONE");
    }

    @Test
    void aSeasonThatEndsBeforeItStartsIsNotToBeSwapped() {
        assertThat(Raws.mod()
                        .with("PLANT", "[PLANT:P][GROWTH:G][GROWTH_TIMING:300000:100]")
                        .problems(Codes.OUT_OF_RANGE))
                .singleElement()
                .asString()
                .endsWith("Choose an end that is after the start.");
    }

    @Test
    void aCopyOfAPageOfTheUnloadedGameIsNotTheOneThatOthersDrawFrom() {
        Raws raws = onVanilla("TILE_PAGE", "[TILE_PAGE:BONE_PILE][FILE:b.png][TILE_DIM:32:32][PAGE_DIM:1:2]")
                .nextMod("race")
                .with("GRAPHICS", "[CREATURE_GRAPHICS:DOG][SKELETON:BONE_PILE:1:0]");
        assertThat(only(raws)).startsWith("warning").contains("The game uses an earlier page");
    }

    @Test
    void aPageThatIsLeftOutIsNamedAndNoNumberIsTakenForIt() {
        assertThat(only(graphics("[PLANT_GRAPHICS:APPLE][SEED:0:0]"))).contains("SEED lacks its page,");
        assertThat(only(graphics("[CREATURE_GRAPHICS:DOG][LAYER_SET:DEFAULT][LAYER:P:0:0]")))
                .contains("lacks its name or its page,");
    }

    @Test
    void ofTwoFieldsThatMayBeMissingNeitherIsAskedFor() {
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][GAIT:WALK:900:NO_BUILD_UP:0]")))
                .contains("lacks its name or its full speed", "Write [GAIT:");
    }

    @Test
    void aBareMaterialIsTakenForTheObjectsOwnUnlessItIsAStone() {
        assertThat(only(onVanilla("PLANT", "[SELECT_PLANT:APPLE][MILL:FLOUR]"))).contains("LOCAL_PLANT_MAT:FLOUR");
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][WEBBER:SILK]")))
                .contains("LOCAL_CREATURE_MAT:SILK");
        assertThat(only(onVanilla("CREATURE", "[SELECT_CREATURE:DOG][WEBBER:IRON]")))
                .contains("INORGANIC:IRON");
    }

    @Test
    void whatAnUnclosedTokenSwallowsHasTheCauseOfItsBracket() {
        for (String line : List.of("[PETVALUE:5 was 30", "[NOFEAR}")) {
            assertThat(onVanilla("CREATURE", "[SELECT_CREATURE:DOG]\n" + line).analysis().problems().stream()
                            .map(Problem::cause)
                            .distinct())
                    .as(line)
                    .hasSize(1);
        }
    }

    @Test
    void aMaterialThatATemplateMisnamesIsOneCauseForAllItsUsers() {
        Raws raws = Raws.mod()
                .with("TISSUE_TEMPLATE", "[TISSUE_TEMPLATE:T][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:SKNI]")
                .with("CREATURE", "[CREATURE:A][USE_TISSUE_TEMPLATE:X:T][CREATURE:B][USE_TISSUE_TEMPLATE:Y:T]");
        List<Problem> problems = raws.analysis().problems().stream()
                .filter(problem -> problem.message().contains("SKNI"))
                .toList();
        assertThat(problems)
                .hasSize(2)
                .extracting(Problem::cause)
                .containsOnly(problems.get(0).cause());
    }

    @Test
    void aTissueThatAPlanMisnamesIsOneCauseForAllItsUsers() {
        String built = "[BODY:LUMP][TISSUE:SKIN][BODY_DETAIL_PLAN:P]";
        Raws raws = Raws.mod()
                .with("BODY", "[BODY:LUMP][BP:UB:lump:STP][UPPERBODY][CATEGORY:BODY]")
                .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][BP_LAYERS:BY_CATEGORY:BODY:SKNI:1]")
                .with("CREATURE", "[CREATURE:A]" + built + "[CREATURE:B]" + built);
        List<Problem> problems = raws.analysis().problems().stream()
                .filter(problem -> problem.message().contains("SKNI"))
                .toList();
        assertThat(problems)
                .hasSize(2)
                .extracting(Problem::cause)
                .containsOnly(problems.get(0).cause());
    }
}
