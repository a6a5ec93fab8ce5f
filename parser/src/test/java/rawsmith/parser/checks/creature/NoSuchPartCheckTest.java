package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;

class NoSuchPartCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens).problems(CreatureChecks.NO_SUCH_PART, CreatureChecks.UNUSED_MODIFIER);
    }

    @Test
    void acceptsEachKindOfAttackOnPartsThatAreThere() {
        assertThat(problems(SOUND + "[ATTACK:A:BODYPART:BY_TOKEN:HD][ATTACK:B:TISSUE_LAYER:BY_TYPE:HEAD:SKIN]"
                        + "[ATTACK:C:CHILD_TISSUE_LAYER_GROUP:BY_TYPE:HEAD:BY_CATEGORY:ALL:SKIN]"))
                .isEmpty();
    }

    @Test
    void warnsOfAnAttackWithAPartThatIsNotThere() {
        assertThat(problems(SOUND + "[ATTACK:GORE:BODYPART:BY_CATEGORY:HORN]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «HORN» BEAST has no part of category HORN, so the game leaves out the attack GORE.");
    }

    @Test
    void suggestsTheCategoryThatWasMeant() {
        assertThat(problems(SOUND + "[ATTACK:BITE:BODYPART:BY_CATEGORY:TOTH]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «TOTH» BEAST has no part of category TOTH, so the game leaves out the attack BITE. Did you mean TOOTH?");
    }

    @Test
    void pointsOutATypeUsedAsACategory() {
        assertThat(problems(SOUND + "[CAN_DO_INTERACTION:SPIT][CDI:BP_REQUIRED:BY_CATEGORY:UPPERBODY]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «UPPERBODY» BEAST has no part of category UPPERBODY, so it can never use this ability. BY_TYPE would find one.");
    }

    @Test
    void wantsChildrenJoinedToTheirParent() {
        assertThat(problems(SOUND + "[ATTACK:BITE:CHILD_BODYPART_GROUP:BY_CATEGORY:BODY:BY_CATEGORY:TOOTH]"))
                .singleElement()
                .asString()
                .startsWith(
                        "warning «TOOTH» BEAST has no part of category TOOTH joined directly to a part of category BODY");
    }

    @Test
    void underlinesTheTissueThatThePartLacks() {
        assertThat(problems(SOUND
                        + "[TISSUE:NAIL][TISSUE_LAYER:BY_TOKEN:UB:NAIL][ATTACK:A:TISSUE_LAYER:BY_TYPE:HEAD:NAIL]"))
                .singleElement()
                .asString()
                .startsWith("warning «NAIL» BEAST has no NAIL layer on a part of type HEAD");
    }

    @Test
    void saysWhenThePartComesOnlyLater() {
        assertThat(problems(SOUND + "[ATTACK:GORE:BODYPART:BY_CATEGORY:HORN][BODY:HORN]"))
                .singleElement()
                .asString()
                .startsWith("warning «HORN» At this point the selected castes have no part of category HORN");
    }

    @Test
    void letsAnAbilityComeBeforeItsPart() {
        assertThat(problems("[CAN_DO_INTERACTION:SPIT][CDI:BP_REQUIRED:BY_TYPE:HEAD]" + SOUND))
                .isEmpty();
    }

    @Test
    void needsThePartInOnlyOneSelectedCaste() {
        assertThat(
                        problems(
                                SOUND
                                        + "[CASTE:DOE][CASTE:BUCK][BODY:HORN][SELECT_CASTE:ALL][ATTACK:GORE:BODYPART:BY_CATEGORY:HORN]"))
                .isEmpty();
    }

    @Test
    void doesNotLookInCastesThatAreNotSelected() {
        assertThat(problems(SOUND + "[CASTE:BUCK][BODY:HORN][CASTE:DOE][ATTACK:GORE:BODYPART:BY_CATEGORY:HORN]"))
                .singleElement()
                .asString()
                .startsWith("warning «HORN» At this point");
    }

    @Test
    void followsADerivedCaste() {
        assertThat(problems(
                        SOUND + "[CASTE:BUCK][BODY:HORN][USE_CASTE:STAG:BUCK][ATTACK:GORE:BODYPART:BY_CATEGORY:HORN]"))
                .isEmpty();
    }

    @Test
    void knowsTypesThatTheCreatureAdds() {
        assertThat(problems(SOUND + "[SET_BP_GROUP:BY_TOKEN:HD][BP_ADD_TYPE:GRASP][ATTACK:A:BODYPART:BY_TYPE:GRASP]"))
                .isEmpty();
    }

    @Test
    void onlyAdvisesOfASelectionThatAddsNothing() {
        assertThat(problems(SOUND
                        + "[SELECT_TISSUE_LAYER:ALL][PLUS_TISSUE_LAYER:SKIN:BY_CATEGORY:THROAT][TL_MAJOR_ARTERIES]"))
                .singleElement()
                .asString()
                .startsWith("info «THROAT»");
    }

    @Test
    void warnsOfAModifierLostToAnEmptySelection() {
        assertThat(problems(SOUND + "[SET_TL_GROUP:BY_CATEGORY:WING:SKIN][TL_COLOR_MODIFIER:RED:1]"))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("info «WING»"), problem -> assertThat(problem)
                                .startsWith("warning «TL_COLOR_MODIFIER» TL_COLOR_MODIFIER is never used"));
    }

    @Test
    void onlyAdvisesOfACopiedAttack() {
        assertThat(problems("[COPY_TAGS_FROM:HOUND][CV_CONVERT_TAG][CVCT_MASTER:BODY][CVCT_TARGET:TEETH]"
                        + "[CVCT_REPLACEMENT:HORN][APPLY_CURRENT_CREATURE_VARIATION]"))
                .singleElement()
                .asString()
                .startsWith("info «[COPY_TAGS_FROM:HOUND]» This brings in [ATTACK:BITE:");
    }

    @Test
    void staysQuietWhenTheCopiedCreatureIsNotLoaded() {
        assertThat(problems("[COPY_TAGS_FROM:WOLF][BODY:TRUNK][ATTACK:GORE:BODYPART:BY_CATEGORY:HORN]"))
                .isEmpty();
    }

    @Test
    void leavesAnUnknownTypeToTheSchema() {
        assertThat(problems(SOUND + "[ATTACK:A:BODYPART:BY_TYPE:HAED]")).isEmpty();
    }
}
