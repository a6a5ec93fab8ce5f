package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;

class InteractionOverviewTest {
    private static final Raws CURSE = Explained.onTheGame()
            .with(
                    "INTERACTION",
                    """
            [INTERACTION:CURSE][I_SOURCE:CREATURE_ACTION]
            [I_TARGET:A:CREATURE][IT_REQUIRES:CAN_LEARN][IT_IMMUNE_CREATURE:GIANT:ALL]
            [I_EFFECT:ADD_SYNDROME][IE_TARGET:A]
            [SYNDROME][SYN_AFFECTED_CLASS:FEY]
            [CE_FEVER:SEV:50:PROB:30:START:100:PEAK:200:END:400:DWF_STRETCH:12]
            [CE_BODY_TRANSFORMATION:START:6000][CE:CREATURE:OOZE:DEFAULT]
            """);

    @Test
    void saysWhomItAffectsAndThatNothingStartsIt() {
        Explained curse = Explained.of(CURSE, "INTERACTION", "CURSE");
        assertThat(curse.facts())
                .contains("Target A: a creature, with CAN_LEARN, never giants", "Affects: the class FEY (0 creatures)");
        assertThat(curse.troubles()).singleElement().asString().startsWith("Nothing starts it");
    }

    @Test
    void timesItsEffectsInDaysOfFortressMode() {
        Timeline timeline = Explained.of(CURSE, "INTERACTION", "CURSE")
                .parts(Timeline.class)
                .get(0);
        assertThat(timeline.stretches())
                .extracting(each -> each.start() + " " + each.peak() + " " + each.end() + " " + each.words())
                .containsExactly(
                        "1.0 2.0 4.0 starts at 1 day, peaks at 2 days, ends at 4 days (severity 50, 30% chance)",
                        "5.0 null null starts at 5 days, never ends (into an ooze)");
        assertThat(timeline.length()).isGreaterThan(5);
    }
}
