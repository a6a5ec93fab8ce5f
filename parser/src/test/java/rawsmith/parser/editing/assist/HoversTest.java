package rawsmith.parser.editing.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.MarkedCaret;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.ImageInfo;

class HoversTest {
    private static Hover at(String tokens) {
        MarkedCaret caret = MarkedCaret.inCreature("[CREATURE:DOG][DESCRIPTION:A friend.]\n[CREATURE:X]" + tokens);
        return Hovers.at(caret.analysis(), caret.file(), caret.offset()).orElseThrow();
    }

    @Test
    void describesAToken() {
        assertThat(at("[MAX‸AGE:1:2]").title()).startsWith("[MAXAGE:");
        assertThat(at("[MAX‸AGE:1:2]").description()).isNotBlank();
    }

    @Test
    void givesATokensDefaultAndTheRulesForItsArguments() {
        assertThat(at("[VIEW‸RANGE:5]").notes()).contains("If left out: 20.");
        assertThat(at("[GA‸IT:FLY:a:900:NO_BUILD_UP:0]").notes()).anyMatch(note -> note.contains("needs FLIER"));
        assertThat(at("[GA‸IT:WALK:a:900:NO_BUILD_UP:0]").notes()).noneMatch(note -> note.contains("FLIER"));
    }

    @Test
    void givesFamiliarUnits() {
        assertThat(at("[HOMEOTHERM:101‸80]").notes()).contains("100 °C, 212 °F");
        assertThat(at("[BODY_SIZE:1:0:70‸000]").notes()).contains("70 litres: as much as 70 kg (154 lb) of water");
    }

    @Test
    void showsTheTargetOfAReference() {
        assertThat(at("[COPY_TAGS_FROM:D‸OG]").notes())
                .contains("A friend.", "Defined at creature_trial.txt:4 in trial.");
    }

    @Test
    void aBrightForegroundIsTheLightColour() {
        assertThat(at("[COLOR:‸6:0:1]").picture()).isEqualTo(new Completion.SchemeColor(14));
    }

    @Test
    void anImageIsShownHoweverItsPathIsWritten() {
        MarkedCaret caret = MarkedCaret.in(Raws.mod()
                .with("TILE_PAGE", "[TILE_PAGE:A][FILE:./images/‸a.png]")
                .image("images/a.png", ImageInfo.Status.READABLE, 1, 1));
        assertThat(Hovers.at(caret.analysis(), caret.file(), caret.offset())
                        .orElseThrow()
                        .picture())
                .isInstanceOf(Completion.Thumbnail.class);
    }
}
