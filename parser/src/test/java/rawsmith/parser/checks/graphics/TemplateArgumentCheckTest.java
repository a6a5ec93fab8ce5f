package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.ArtFixture;

class TemplateArgumentCheckTest {
    private static List<String> problems(String arguments) {
        return ArtFixture.layered(
                        "[USE_LAYER_SET_TEMPLATE:T]" + arguments
                                + """
                        [LAYER_SET_TEMPLATE:T][LAYER_GROUP][LG_PERMITTED:ARG_HEAD][LG_OFFSET:ARG_SHIFT]
                        [LAYER:A:ARG_SPRITE][CONDITION_CASTE:MALE][LAYER:B:ARG_SPRITE]
                        """)
                .problems(
                        TemplateArgumentCheck.CODE,
                        CellOutsidePageCheck.CODE,
                        SpriteSizeCheck.CODE,
                        Codes.MISSING_ARGUMENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[ARG_HEAD:NO]", "[ARG_HEAD:YES][ARG_SPRITE:ART:1:1]"})
    void argumentsAreNeededOnlyByPermittedGroups(String arguments) {
        assertThat(problems(arguments)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[ARG_HEAD:YES] | «T» | needs ARG_SPRITE",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:1] | «ART» | needs a page and a cell",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:1:9] | «ART» | Cell 1:9 is outside",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:LARGE_IMAGE:0:0:5:0] | «ART» | at most 3x2",
                "[ARG_HAED:YES] | «ARG_HAED» | Did you mean ARG_HEAD?"
            })
    void reportsAMistakeOnceWhereItCanBeMended(String arguments, String place, String words) {
        assertThat(problems(arguments)).singleElement().asString().contains(place, words);
    }

    @Test
    void stopsExpandingAtTheLimitAndNeverFollowsALoop() {
        String template = "[LAYER_SET_TEMPLATE:T][USE_LAYER_SET_TEMPLATE:T]" + "[LAYER:L:ART:0:0]\n".repeat(998);
        List<String> problems = ArtFixture.layered("[USE_LAYER_SET_TEMPLATE:T]\n".repeat(52) + template)
                .problems(Codes.EXPANSION_LIMIT);
        assertThat(problems)
                .filteredOn(problem -> problem.contains("50000 tokens"))
                .hasSize(2);
        assertThat(problems)
                .filteredOn(problem -> problem.contains("inside another"))
                .hasSize(1);
    }

    private static Raws definingAgain() {
        return ArtFixture.with("[LAYER_SET_TEMPLATE:T][LAYER:A:ARG_OLD]")
                .with("PALETTE", "[PALETTE:DYES][FILE:coats.png]")
                .nextMod("second")
                .image("art.png", ImageInfo.Status.READABLE, 256, 320)
                .with("TILE_PAGE", "[TILE_PAGE:ART][FILE:art.png][TILE_DIM:32:32][PAGE_DIM:8:10]")
                .with("PALETTE", "[PALETTE:DYES][FILE:art.png]")
                .with(
                        "GRAPHICS",
                        """
                        [LAYER_SET_TEMPLATE:T][LAYER:A:ARG_SPRITE][USE_PALETTE:DYES:7]
                        [CREATURE_GRAPHICS:ELF][LAYER_SET:DEFAULT][USE_LAYER_SET_TEMPLATE:T][ARG_SPRITE:ART:1:9]
                        """);
    }

    @Test
    void aModsOwnPageTemplateAndPaletteCountBeforeEarlierOnes() {
        assertThat(definingAgain()
                        .problems(TemplateArgumentCheck.CODE, CellOutsidePageCheck.CODE, PaletteRowCheck.CODE))
                .isEmpty();
    }

    @Test
    void aChangeToTheModsOwnPageIsNoticed() {
        Analysis before = definingAgain().analysis();
        RawFile pages = before.workspace().mods().get(1).files().get(0);
        Analysis after = before.update(
                before.workspace().withText(pages.path(), pages.text().replace("8:10", "8:9")));
        assertThat(before.problems()).extracting(Problem::code).doesNotContain(CellOutsidePageCheck.CODE);
        assertThat(after.problems()).extracting(Problem::code).contains(CellOutsidePageCheck.CODE);
    }

    @Test
    void vanillasTemplateIsKnownWithoutTheGame() {
        assertThat(ArtFixture.layered("[USE_LAYER_SET_TEMPLATE:ANIMAL_PEOPLE][ARG_HEAD_TEXTURE:ART:0:0]")
                        .withBundledIds()
                        .problems(Codes.UNKNOWN_REFERENCE, TemplateArgumentCheck.CODE))
                .noneMatch(problem -> problem.contains("template"));
    }
}
