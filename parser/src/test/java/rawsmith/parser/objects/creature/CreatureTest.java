package rawsmith.parser.objects.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.creature.Bestiary;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.Meanings;

class CreatureTest {
    private static final PartSelector HORN = new PartSelector(PartSelector.Criterion.CATEGORY, "HORN");
    private static final PartSelector HEAD = new PartSelector(PartSelector.Criterion.TYPE, "HEAD");

    private static Creature beast(String tokens) {
        return read(Bestiary.beast(tokens));
    }

    private static Creature read(Raws raws) {
        Meanings meanings = raws.analysis().meanings();
        return Creature.of(meanings.find("CREATURE", "BEAST"), meanings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [PET][CASTE:A][FLIER][CASTE:X][MALE]|PET MALE
            [SELECT_CASTE:ALL][PET][CASTE:X][MALE]|PET MALE
            [CASTE:A][SELECT_CASTE:ALL][PET][CASTE:X][MALE]|MALE
            [CASTE:A][PET][USE_CASTE:X:A][MALE][SELECT_CASTE:A][FLIER]|PET MALE
            [CASTE:X][CASTE:A][SELECT_ADDITIONAL_CASTE:X][SELECT_ADDITIONAL_CASTE:X][PET]|PET
            [CASTE:X][MALE][CASTE:A][CASTE:X][PET][SELECT_CASTE:ALL][FLIER]|MALE PET FLIER
            [BODY:UNKNOWN][CASTE:X][MALE][FREQUENCY:5][PET]|BODY MALE PET
            """)
    void aCasteHasTheTokensThatReachIt(String tokens, String wanted) {
        Creature creature = beast(tokens);
        assertThat(creature.caste("X").tokens())
                .extracting(AssembledToken::name)
                .isEqualTo(List.of(wanted.split(" ")));
        int opener = creature.meaning()
                .assembled()
                .indexOf(creature.caste("X").declaration().source());
        assertThat(creature.openedBy(opener)).isEqualTo(creature.caste("X").tokens());
    }

    @Test
    void holdsThePartsOfEveryCaste() {
        Creature creature = beast("[BODY:TRUNK][CASTE:DOE][CASTE:BUCK][BODY:HORN]");
        assertThat(creature.hasPart(HORN)).isTrue();
        assertThat(creature.caste("DOE").hasPart(HORN)).isFalse();
        assertThat(creature.partNames(HORN.criterion())).containsExactlyInAnyOrder("BODY", "HEAD", "HORN");
    }

    @Test
    void doesNotKnowTheBodyWhenOneIsNotLoaded() {
        assertThat(beast("[BODY:TRUNK][BODY:WINGS]").hasKnownBody()).isFalse();
    }

    @Test
    void aPartKnowsItsNameSizeAndLayersAndTheirSources() {
        Creature creature = read(Bestiary.beast(
                        SOUND
                                + """
                [BODYGLOSS:SKULL][RELSIZE:BY_TYPE:HEAD:300]
                [TISSUE:BONE][RELATIVE_THICKNESS:7][TISSUE_LAYER_UNDER:BY_TYPE:HEAD:BONE]
                [SELECT_TISSUE_LAYER:SKIN:BY_TYPE:HEAD][TL_RELATIVE_THICKNESS:4]
                """)
                .with("BODY", "[BODYGLOSS:SKULL:head:skull:heads:skulls]"));
        BodyPart head = creature.castes().get(0).parts().get(1);
        assertThat(head.name()).isEqualTo("skull");
        assertThat(head.parent()).isZero();
        assertThat(head.relativeSize()).isEqualTo(300);
        assertThat(head.sizeSource().name()).isEqualTo("RELSIZE");
        assertThat(head.layers())
                .extracting(layer -> layer.tissue() + " " + layer.relativeThickness() + " "
                        + layer.source().name())
                .containsExactly(
                        "BONE 7 TISSUE_LAYER_UNDER", "SKIN 4 TL_RELATIVE_THICKNESS", "SKIN 4 TL_RELATIVE_THICKNESS");
        assertThat(creature.castes().get(0).parts().get(0).layers())
                .extracting(TissueLayer::relativeThickness)
                .containsExactly(1);
    }

    @Test
    void aColourBelongsToThePartsThatWereSelected() {
        Caste caste = beast(
                        SOUND
                                + """
                [SET_TL_GROUP:BY_CATEGORY:BODY:SKIN][TL_COLOR_MODIFIER:RED:1]
                [SET_TL_GROUP:BY_CATEGORY:HEAD:SKIN][TL_COLOR_MODIFIER:BLUE:1]
                """)
                .castes()
                .get(0);
        assertThat(caste.colorsOf(HEAD, "SKIN"))
                .extracting(token -> token.field(1))
                .containsExactly("BLUE");
        assertThat(caste.colorsOf(PartSelector.ALL, "SKIN")).hasSize(2);
    }

    @Test
    void aScaleChangesOnlyTheSizesAboveIt() {
        Caste caste = beast("[BODY_SIZE:2:0:1000][CHANGE_BODY_SIZE_PERC:300][BODY_SIZE:0:10:50]")
                .castes()
                .get(0);
        assertThat(caste.sizes())
                .extracting(size -> size.ageInDays() + "=" + size.volume())
                .containsExactly("10=50", "672=3000");
        assertThat(beast("[BODY_SIZE:1:0:1000][GRAVITATE_BODY_SIZE:7000]")
                        .castes()
                        .get(0)
                        .adultSize())
                .isEqualTo(4000);
    }

    @Test
    void anAttackKnowsItsPartsAndTheTokensUnderIt() {
        Caste caste = beast(
                        SOUND
                                + "[ATTACK:BITE:BODYPART:BY_CATEGORY:TOOTH][ATTACK_VERB:bite:bites][GAIT:WALK:Amble:900:NO_BUILD_UP:0]")
                .castes()
                .get(0);
        assertThat(caste.attacks().get(0).parts()).containsExactly(2);
        assertThat(caste.attacks().get(0).source().last("ATTACK_VERB").field(2)).isEqualTo("bites");
        assertThat(caste.gaits()).extracting(Gait::speed).containsExactly(900);
    }
}
