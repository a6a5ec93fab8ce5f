package rawsmith.parser.checks.errorlog;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;

class GameLogTest {
    private static final String IN_CREATURES = "*** Error(s) found in the file \"raw/objects/creature_trial.txt\"\n";

    /** Each problem as {@code mod:line severity «underlined text»}. */
    private static List<String> places(Raws raws, String log) {
        Analysis analysis = raws.analysis();
        return GameLog.read(log, analysis).problems().stream()
                .map(problem -> analysis.workspace().modOf(problem.file()).id() + ":" + problem.line() + " "
                        + problem.severity().label() + " «"
                        + problem.span()
                                .of(analysis.workspace().file(problem.file()).text()) + "»")
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [SPEED:900] | BEAST:Unrecognized Creature Token: SPEED | error «SPEED»
            [APPLY_CREATURE_VARIATION:HUGE] | BEAST:Unrecognized Creature Variation: HUGE | error «HUGE»
            [COPY_TAGS_FROM:ELK] | BEAST:Unrecognized Creature Copy (Order is important!): ELK | error «ELK»
            [PREFSTRING:DOE][SELECT_CASTE:DOE] | BEAST:Caste Selection Fails: DOE | error «DOE»
            [BODY:ROOT] | BEAST:Body Token Recognized But Could Not Connect: ROOT | error «ROOT»
            [ATTACK:GORE:BODYPART:BY_TOKEN:H] | BEAST:Attack GORE seems to have correct format but could not find proper BPs in any caste, so not added | error «GORE»
            [TISSUE_LAYER:BY_TOKEN:F:SKIN] | BEAST:Tissue layer not added because no BP found: BY_TOKEN:F:SKIN | error «BY_TOKEN:F:SKIN»
            [PERSONALITY:ANGER:0:50:100] | Unrecognized Personality Facet Token: ANGER | error «ANGER»
            [BLOOD:LOCAL_CREATURE_MAT:SAP:LIQUID] | undefined local creature material set to default: BEAST SAP | warning «LOCAL_CREATURE_MAT:SAP»
            [WEBBER:CREATURE_MAT:HOUND:SILK] | undefined creature material set to default: HOUND SILK | warning «HOUND:SILK»
            [BODY_DETAIL_PLAN:LAYERS:SCALE] | BEAST:MALE:head, layer 1: Tissue SCALE was not found, using first tissue instead | warning «SCALE»
            [PHYS_ATT_CAP_PERC:AGILITY:200][PHYS_ATT_CAP_PERC:STRENGTH:5] | BEAST:Attribute cap perc less than 100, set to 100 | warning «[PHYS_ATT_CAP_PERC:STRENGTH:5]»
            [USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE] | undefined local creature material set to default: BEAST HAIR | warning «[USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE]»
            """)
    void findsTheTokenThatAMessageIsAbout(String tokens, String message, String expected) {
        assertThat(places(beast(SOUND + tokens), IN_CREATURES + message)).containsExactly("trial:8 " + expected);
    }

    @Test
    void looksOnlyInTheObjectThatIsNamed() {
        Raws raws = beast("[SPEED:1]\n[CREATURE:LITTLE ONE]\n[SPEED:1]");
        assertThat(places(raws, "LITTLE ONE:Unrecognized Creature Token: SPEED"))
                .containsExactly("trial:7 error «SPEED»");
    }

    @Test
    void takesTheObjectFromAFinalizingHeading() {
        Raws raws =
                Raws.mod().with("ENTITY", "[ENTITY:A][PERMITTED_REACTION:BREW]\n[ENTITY:B][PERMITTED_REACTION:BREW]");
        assertThat(places(
                        raws,
                        "*** Error(s) finalizing the entity B\r\nUnrecognized permitted reaction token: BREW\r\n"))
                .containsExactly("trial:5 error «BREW»");
    }

    @Test
    void tellsFilesOfOneNameApartByTheInstalledCopysFolder() {
        String sprite = "[CREATURE_GRAPHICS:ELK]";
        Raws raws = Raws.mod().with("GRAPHICS", sprite).nextMod("other").with("GRAPHICS", sprite);
        String log =
                """
                *** Error(s) found in the file "C:\\DF\\data\\installed_mods\\other (3)\\graphics\\graphics_trial.txt"
                Failed to find CREATURE_GRAPHICS creature ELK
                """;
        assertThat(places(raws, log)).containsExactly("other:4 error «ELK»");
    }

    @Test
    void isNotMisledByAHeadingLeftOverFromAnEarlierMessage() {
        Raws raws = beast(SOUND).with("PLANT", "[PLANT:MOSS][BIOME:BOG]");
        assertThat(places(raws, IN_CREATURES + "Unrecognized Biome Token: BOG")).containsExactly("trial:4 error «BOG»");
    }

    @Test
    void blamesTheCallThatBroughtATokenIn() {
        Raws raws = beast(SOUND + "[APPLY_CREATURE_VARIATION:FAST]")
                .with("CREATURE_VARIATION", "[CREATURE_VARIATION:FAST][CV_NEW_TAG:SPEED:1]");
        assertThat(places(raws, "BEAST:Unrecognized Creature Token: SPEED"))
                .containsExactly("trial:8 error «[APPLY_CREATURE_VARIATION:FAST]»");
    }

    @Test
    void marksBothDefinitionsOfADuplicate() {
        assertThat(places(
                        beast("[CREATURE:HOUND]"), "Duplicate Object: creature HOUND; Offending mods are trial, game"))
                .containsExactly("game:4 error «HOUND»", "trial:5 error «HOUND»");
    }

    @Test
    void findsAModsInfoByItsId() {
        Raws raws = Raws.mod().file("info.txt", "[ID:trial]\n[NUMERIC_VERSION:1.5]");
        assertThat(places(raws, "trial: NUMERIC_VERSION is an integer, i.e. it should not have a decimal point."))
                .containsExactly("trial:2 error «NUMERIC_VERSION»");
    }

    @Test
    void putsAMessageAboutAWholeCreatureOnItsFirstToken() {
        assertThat(places(beast(""), "BEAST has no body parts and creature doesn't have [DOES_NOT_EXIST]"))
                .containsExactly("trial:4 error «[CREATURE:BEAST]»");
    }

    @Test
    void readsAMessageAfterTheZeroBytesOfACrash() {
        assertThat(places(beast("[SPEED:1]"), "\0\0\0BEAST:Unrecognized Creature Token: SPEED"))
                .hasSize(1);
    }

    @Test
    void reportsTheMessagesOfRepeatedRunsOnce() {
        String run = IN_CREATURES + "BEAST:Unrecognized Creature Token: SPEED\n";
        assertThat(places(beast("[SPEED:1]"), run.repeat(3))).hasSize(1);
    }

    @Test
    void skipsNoiseAndListsWhatFitsNothing() {
        GameLog log = GameLog.read(
                """
                Impoverished Word Selector
                loop path fail: dwarf,Hunt: 1,2,3 -> 4,5,6
                Unrecognized Init Option: SHINY
                BEAST:Unrecognized Creature Token: MENDED
                ELK:Unrecognized Creature Token: SPEED
                """,
                beast("[SPEED:1]").analysis());

        assertThat(log.problems()).isEmpty();
        assertThat(log.noise()).isEqualTo(3);
        assertThat(log.unplaced()).extracting(GameLog.Unplaced::line).containsExactly(4, 5);
    }
}
