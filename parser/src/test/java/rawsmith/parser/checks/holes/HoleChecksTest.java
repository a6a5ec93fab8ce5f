package rawsmith.parser.checks.holes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.ArtFixture;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.PreparedSprite;

class HoleChecksTest {
    private static final String ITEMS =
            "[ITEM_HELM:HELM_CAP][ITEM_HELM:HELM_HOOD][ITEM_HELM:HELM_HOOD_TALL][ITEM_WEAPON:AXE]";
    private static final String BODY = "[LAYER:BODY:ART:0:0]";
    private static final String HOOD =
            "[LAYER:HOOD:ART:1:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:HELM_CAP:HELM_HOOD]";
    private static final String HAIR = "[CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR]";

    private static Raws civilized(String layers, String lines) {
        return ArtFixture.layered(layers).with("ITEM", ITEMS).with("ENTITY", "[ENTITY:WOOD][CREATURE:ELF]" + lines);
    }

    private static Raws patched(Raws raws, String lines) {
        return raws.nextMod("patch").with("CREATURE", "[SELECT_CREATURE:ELF][SELECT_CASTE:ALL]" + lines);
    }

    @Test
    void marksTheEntitysLineForAnItemThatNoLayerDraws() {
        assertThat(civilized(BODY + HOOD, "[HELM:HELM_CAP:COMMON][HELM:HELM_HOOD_TALL:RARE][HELM:UNKNOWN:RARE]")
                        .problems(UndrawnItemCheck.CODE))
                .containsExactly(
                        "info «HELM_HOOD_TALL» No layer in the DEFAULT set of ELF draws HELM_HOOD_TALL, which the"
                                + " people of WOOD wear. Add layers for it, or draw it like HELM_HOOD.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE]      | 0
            [CONDITION_ITEM_WORN:BY_TOKEN:RH:WEAPON:ANY] | 0
            [CONDITION_ITEM_WORN:ANY_HAULED:WEAPON:AXE] | 1
            [SHUT_OFF_IF_ITEM_PRESENT:WIELD:WEAPON:AXE] | 1
            [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE][LAYER_SET:PORTRAIT][LAYER:FACE:ART:0:0] | 0
            [CONDITION_ITEM_WORN:WIELD:WEAPON:AXE][LAYER_SET:PORTRAIT][LAYER:P:ART:0:0][CONDITION_ITEM_WORN:WIELD:WEAPON:PIKE] | 1
            [CONDITION_ITEM_WORN:WIELD:WEAPON:PIKE:AXE][SHUT_OFF_IF_ITEM_PRESENT:WIELD:WEAPON:AXE] | 1
            [USE_LAYER_SET_TEMPLATE:NOT_LOADED]         | 0
            """)
    void knowsWhatCountsAsDrawingAnItem(String rest, int holes) {
        assertThat(civilized(BODY + "[LAYER:HELD:ART:1:0]" + rest, "[WEAPON:AXE]")
                        .problems(UndrawnItemCheck.CODE))
                .hasSize(holes);
    }

    @Test
    void aSetWithNoClothesAtAllIsOneHole() {
        assertThat(civilized(BODY, "[HELM:HELM_CAP:COMMON][HELM:HELM_HOOD:RARE][WEAPON:AXE]")
                        .problems(UndrawnItemCheck.CODE))
                .singleElement()
                .asString()
                .contains("HELM_CAP, HELM_HOOD and AXE");
    }

    @Test
    void eachSideIsToldOfItsOwnHolesAndNotOfTheGames() {
        String art = "[CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT]" + BODY + HOOD;
        String entity = "[ENTITY:WOOD][CREATURE:ELF][WEAPON:AXE]";
        Raws adding = game(entity, art).with("ENTITY", "[SELECT_ENTITY:WOOD][HELM:HELM_HOOD_TALL:RARE]");
        Raws reskin = game(entity, art).with("GRAPHICS", art);

        assertThat(adding.problems(UndrawnItemCheck.CODE))
                .singleElement()
                .asString()
                .startsWith("info «HELM_HOOD_TALL»");
        assertThat(reskin.problems(UndrawnItemCheck.CODE))
                .singleElement()
                .asString()
                .startsWith("info «[LAYER_SET:DEFAULT]»")
                .contains("draws AXE");
    }

    private static Raws game(String entity, String art) {
        return new Raws()
                .nextMod("game")
                .with("CREATURE", "[CREATURE:ELF]")
                .with("ITEM", ITEMS)
                .with("ENTITY", entity)
                .with("GRAPHICS", art)
                .nextMod("mine");
    }

    @Test
    void anEditOfTheGraphicsClosesAHoleThatIsMarkedInTheEntity() {
        Analysis before = civilized(BODY + HOOD, "[HELM:HELM_HOOD_TALL:RARE]").analysis();
        Path path = HoleChecks.holesIn(before.meanings()).get(0).anchor().file();
        RawFile art = before.workspace().file(path);

        Analysis after =
                before.update(before.workspace().withText(path, art.text().replace("HELM_CAP", "HELM_HOOD_TALL")));

        assertThat(before.problems()).extracting(Problem::code).contains(UndrawnItemCheck.CODE);
        assertThat(after.problems()).extracting(Problem::code).doesNotContain(UndrawnItemCheck.CODE);
    }

    @Test
    void listsTheColoursOfOneLineAsOneHoleAndPicturesIt() {
        Raws raws =
                ArtFixture.layered(BODY + "[LAYER_GROUP][LAYER:FAIR:ART:1:0]" + HAIR + "[TISSUE_MAY_HAVE_COLOR:GOLD]");

        assertThat(raws.problems(UndrawnTissueCheck.CODE))
                .singleElement()
                .asString()
                .startsWith("info «SILVER» ELF lacks layers for the HAIR colours SILVER and MOSS_GREEN.");
        Analysis analysis = raws.analysis();
        Hole hole = HoleChecks.holesIn(analysis.meanings()).get(0);
        assertThat(drawn(analysis, hole.lacking())).containsExactly("BODY");
        assertThat(drawn(analysis, hole.whole())).containsExactly("BODY", "FAIR");
    }

    private static List<String> drawn(Analysis analysis, Hole.Sample sample) {
        PreparedSprite sprite = Graphics.of(analysis.meanings()).prepare(sample.variant());
        return ArtFixture.drawn(sprite, sprite.complete(sample.individual()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [LAYER:ANY_OTHER:ART:2:0]                                | 0
            [LAYER:HAUNTING:ART:2:0][CONDITION_GHOST]                | 1
            [LAYER:REST:ART:2:0]HAIR[TISSUE_MAY_HAVE_COLOR:SILVER:MOSS_GREEN] | 0
            [LAYER:REST:ART:2:0]HAIR[TISSUE_MAY_HAVE_COLOR:SILVER:MOSS_GREEN][CONDITION_CASTE:MALE] | 1
            [LAYER_GROUP][LAYER:REST:ART:2:0]HAIR[TISSUE_MAY_HAVE_COLOR:SILVER:MOSS_GREEN] | 0
            """)
    void aColourIsDrawnByNameOrByAFallback(String rest, int holes) {
        String layers = BODY + "[LAYER_GROUP][LAYER:FAIR:ART:1:0]" + HAIR + "[TISSUE_MAY_HAVE_COLOR:GOLD]";

        assertThat(ArtFixture.layered(layers + rest.replace("]HAIR[", "]" + HAIR + "["))
                        .problems(UndrawnTissueCheck.CODE))
                .hasSize(holes);
    }

    @Test
    void findsTheOneGroupThatLeavesOutAColourOfOldAge() {
        String group = "[LAYER_GROUP][LAYER:%s:ART:1:0]" + HAIR + "[TISSUE_MAY_HAVE_COLOR:GOLD:SILVER:MOSS_GREEN%s]";
        Raws raws = patched(
                ArtFixture.layered(BODY + group.formatted("FRONT", ":WHITE") + group.formatted("BACK", "")),
                "[SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR][TL_COLOR_MODIFIER:WHITE:1]");

        assertThat(raws.problems(UndrawnTissueCheck.CODE))
                .singleElement()
                .asString()
                .contains("«WHITE»", "group of BACK");
    }

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "[TISSUE_STYLE:HAIR][TS_PREFERRED_SHAPING:BRAIDED], ''",
        "[TISSUE_STYLE:HAIR][TS_PREFERRED_SHAPING:PONY_TAILS], styling PONY_TAILS.",
        "[TISSUE_STYLE:HAIR], 'stylings NEATLY_COMBED, DOUBLE_BRAIDS and PONY_TAILS.'"
    })
    void aStylingCountsIfACivilizationWearsIt(String style, String missing) {
        Raws raws = patched(
                civilized(BODY + "[LAYER:BRAID:ART:1:0]" + HAIR + "[TISSUE_MAY_HAVE_SHAPING:BRAIDED]", style),
                "[SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR][TISSUE_STYLE_UNIT:HAIR:STANDARD_HAIR_SHAPINGS]");

        assertThat(raws.problems(UndrawnTissueCheck.CODE))
                .hasSize(missing.isEmpty() ? 0 : 1)
                .allMatch(problem -> problem.contains(missing));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [LAYER:SHADOW:ART:0:0][LAYER:FIGURE:ART:0:0][CONDITION_CASTE:MALE] | «[CASTE:FEMALE]»
            [LAYER:FACE:ART:0:0][LAYER:BODY_M:ART:0:0][CONDITION_CASTE:MALE]   | «[CASTE:FEMALE]»
            [LAYER:BODY:ART:0:0][CONDITION_NOT_CHILD]                          | «[CHILD:12]»
            [LAYER:BODY:ART:0:0][CONDITION_GHOST]                              | any caste
            [LAYER:BODY:ART:0:0][CONDITION_NOT_CHILD][CHILD:ART:1:0]           |
            [LAYER:BODY:ART:0:0][LAYER:BEARD:ART:0:0][CONDITION_CASTE:MALE]    |
            [LAYER:BODY:ART:0:0][CONDITION_CASTE:MALE][LAYER:QUEEN:ART:0:0][CONDITION_CASTE:FEMALE] |
            """)
    void findsWhoIsDrawnWithNoBody(String layers, String expected) {
        assertThat(patched(ArtFixture.layered(layers), "[BABY:1][CHILD:12]").problems(UndrawnBodyCheck.CODE))
                .hasSize(expected == null ? 0 : 1)
                .allMatch(problem -> problem.contains(expected));
    }

    @Test
    void aCasteThatTheCasteGraphicsLeaveOutHasNoSprite() {
        assertThat(ArtFixture.with("[CREATURE_CASTE_GRAPHICS:ELF:MALE][LAYER_SET:DEFAULT]" + BODY)
                        .problems(UndrawnBodyCheck.CODE))
                .singleElement()
                .asString()
                .contains("ELF has no sprite for the caste FEMALE");
    }
}
