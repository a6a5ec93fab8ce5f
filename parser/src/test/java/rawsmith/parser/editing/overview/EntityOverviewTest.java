package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class EntityOverviewTest {
    private static Explained explain(String tokens) {
        Raws raws = Explained.onTheGame()
                .with("REACTION", "[REACTION:BAKE][NAME:bake pies][BUILDING:KITCHEN:NONE]")
                .with("ENTITY", "[ENTITY:VALE][CREATURE:GNOME]" + tokens);
        return Explained.of(raws, "ENTITY", "VALE");
    }

    @Test
    void namesItsPeopleGearAndIndustries() {
        assertThat(explain(
                                "[SITE_CONTROLLABLE][START_BIOME:ANY_DESERT][WEAPON:CLUB][HELM:CAP:RARE][PERMITTED_REACTION:BAKE]")
                        .facts())
                .contains(
                        "Its people: gnomes",
                        "Play: playable in fortress mode, not playable in adventure mode",
                        "Starts and settles in: any desert",
                        "Weapons: club",
                        "For the head: cap (rare)",
                        "At a kitchen: bake pies");
    }

    @Test
    void drawsEveryPositionOnceEvenIfTheyAppointEachOther() {
        assertThat(explain(
                                """
                        [POSITION:COOK][APPOINTED_BY:MAID][APPOINTED_BY:QUEEN][PRECEDENCE:9]
                        [POSITION:QUEEN][NAME:queen:queens][PRECEDENCE:1][SUCCESSION:BY_HEIR]
                        [POSITION:MAID][APPOINTED_BY:QUEEN][PRECEDENCE:5]
                        [POSITION:HEN][APPOINTED_BY:EGG][POSITION:EGG][APPOINTED_BY:HEN]
                        """)
                        .boxes())
                .containsExactly("queen: hereditary", "-maid", "-cook: also appointed by the maid", "hen", "-egg");
    }
}
