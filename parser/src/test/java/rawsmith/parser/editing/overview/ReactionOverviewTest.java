package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class ReactionOverviewTest {
    private static Explained explain(String reactions) {
        Raws raws = Explained.onTheGame()
                .with("INORGANIC", "[INORGANIC:STEEL][INORGANIC:PIG][INORGANIC:DREAM]")
                .with("ENTITY", "[SELECT_ENTITY:HILL][PERMITTED_REACTION:MAKE][PERMITTED_REACTION:FEED]")
                .with("REACTION", "[REACTION:MAKE][NAME:make][BUILDING:SMELTER:NONE]" + reactions);
        return Explained.of(raws, "REACTION", "MAKE");
    }

    @Test
    void countsBarsAndSaysWhatSatisfiesEachReagent() {
        Explained make = explain(
                """
                [REAGENT:A:300:BAR:NONE:METAL:IRON][REAGENT:B:1:BOULDER:NONE:NONE:NONE][REACTION_CLASS:FLUX][FUEL]
                [PRODUCT:100:2:BAR:NONE:METAL:STEEL]
                """);
        assertThat(make.facts())
                .contains(
                        "Recipe: 2 iron bars + 1 flux boulder + fuel → 2 steel bars, at a smelter",
                        "2 iron bars: smelted from rustrock",
                        "1 flux boulder: chalk",
                        "Civilizations: HILL (gnomes), playable");
    }

    @Test
    void showsAPartOfABarAKeptToolAndAChance() {
        assertThat(explain(
                                """
                        [REAGENT:A:1:BAR:NONE:METAL:IRON][REAGENT:tool:1:NONE:NONE:NONE:NONE][HAS_EDGE][PRESERVE_REAGENT]
                        [PRODUCT:25:1:WEAPON:CLUB:GET_MATERIAL_FROM_REAGENT:A:NONE]
                        """)
                        .facts())
                .contains(
                        "Recipe: 1/150 of an iron bar + 1 sharp item (kept) → 1 iron club (25% chance), at a smelter");
    }

    @Test
    void followsTheChainThroughACircleAndMarksDeadEnds() {
        Explained make = explain(
                """
                [REAGENT:A:150:BAR:NONE:METAL:PIG][PRODUCT:100:1:BAR:NONE:METAL:STEEL]
                [REACTION:PIG][NAME:pig]
                [REAGENT:A:150:BAR:NONE:METAL:STEEL][REAGENT:B:150:BAR:NONE:METAL:DREAM][PRODUCT:100:1:BAR:NONE:METAL:PIG]
                """);
        assertThat(make.boxes())
                .extracting(box -> box.split(": ", -1)[0])
                .containsExactly("!make", "-!1 pig bar", "--!pig", "---!1 steel bar", "----!make", "---!1 dream bar");
    }

    @Test
    void aDeadEndIsPassedUpTheChainUnlessAnotherWayIsOpen() {
        String make = "[REAGENT:A:150:BAR:NONE:METAL:PIG][PRODUCT:100:1:BAR:NONE:METAL:STEEL]";
        String from =
                "[NAME:feed][BUILDING:SMELTER:NONE][PRODUCT:100:1:BAR:NONE:METAL:PIG][REAGENT:A:150:BAR:NONE:METAL:";
        for (String absent : List.of("DREAM]", "STEEL]")) {
            assertThat(explain(make + "[REACTION:FEED]" + from + absent).troubles())
                    .containsExactly("1 pig bar: Only \"feed\" makes it, and that can never be done.");
        }
        Explained open = explain(make + "[REACTION:FEED]" + from + "IRON][REACTION:OTHER]" + from + "DREAM]");
        assertThat(open.troubles()).isEmpty();
        assertThat(open.boxes()).filteredOn(box -> box.contains("!")).hasSize(2);
    }
}
