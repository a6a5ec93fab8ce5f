package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;

import org.junit.jupiter.api.Test;
import rawsmith.parser.checks.creature.Bestiary;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.meaning.Meanings;

class CreatureAppearanceTest {
    private final Meanings meanings = Bestiary.beast(
                    SOUND
                            + """
            [TISSUE:HAIR][TISSUE_LAYER:BY_CATEGORY:BODY:HAIR]
            [SET_TL_GROUP:BY_CATEGORY:BODY:HAIR][TL_COLOR_MODIFIER:RED:1]
            [CASTE:DOE][CASTE:BUCK][BODY:HORN][TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR]
            [SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR][TL_COLOR_MODIFIER:BLUE:1:GREEN:1]
            """)
            .analysis()
            .meanings();
    private final CreatureAppearance appearance =
            new CreatureAppearance(Creature.of(meanings.find("CREATURE", "BEAST"), meanings));

    private static Trait tissue(String owner) {
        return new Trait(Trait.Kind.TISSUE_PRESENT, owner, "");
    }

    @Test
    void aTissueOnAnotherPartDoesNotCount() {
        assertThat(appearance.lacks("DOE", tissue("HEAD HAIR"))).isTrue();
        assertThat(appearance.lacks("DOE", tissue("HAIR"))).isFalse();
        assertThat(appearance.lacks("BUCK", tissue("HD HAIR"))).isFalse();
    }

    @Test
    void eachPartHasItsOwnColours() {
        assertThat(appearance.colors("BUCK", tissue("HEAD HAIR"))).containsExactly("BLUE", "GREEN");
        assertThat(appearance.colors("BUCK", tissue("BODY HAIR"))).containsExactly("RED");
    }

    @Test
    void knowsWhichCasteHasAPart() {
        Trait horn = new Trait(Trait.Kind.PART_MISSING, "HORN", "");
        assertThat(appearance.lacksPart("DOE", horn)).isTrue();
        assertThat(appearance.lacksPart("BUCK", horn)).isFalse();
    }
}
