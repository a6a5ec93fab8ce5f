package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.ArtFixture;

class CellOutsidePageCheckTest {
    @Test
    void reportsCellsPastEitherEdge() {
        Raws raws = ArtFixture.with(
                """
                [CREATURE_GRAPHICS:ELF][DEFAULT:ART:7:3][CORPSE:ART:8:0][EGG:ART:0:4][GHOST:ART:LARGE_IMAGE:6:0:8:1]
                [MINER:NOWHERE:99:99][TILE_GRAPHICS_RECTANGLE:ART:1:1:2147483647:1:HELP_BORDER]
                """);
        assertThat(raws.problems(CellOutsidePageCheck.CODE))
                .satisfiesExactly(
                        wrapped -> assertThat(wrapped)
                                .startsWith("warning «8:0»")
                                .contains("last cell is 7:3", "shows 0:1"),
                        below -> assertThat(below).startsWith("warning «0:4»").doesNotContain("shows"),
                        large -> assertThat(large).contains("«LARGE_IMAGE:6:0:8:1»"),
                        vast -> assertThat(vast).contains("«1:1:2147483647:1»"));
    }

    @Test
    void followsAnEditToThePage() {
        Analysis before =
                ArtFixture.with("[CREATURE_GRAPHICS:ELF][DEFAULT:ART:7:3]").analysis();
        RawFile page = before.workspace().mods().get(0).files().get(0);
        Analysis after = before.update(
                before.workspace().withText(page.path(), page.text().replace("8:4", "8:3")));
        assertThat(before.problems()).extracting(Problem::code).doesNotContain(CellOutsidePageCheck.CODE);
        assertThat(after.problems()).extracting(Problem::code).contains(CellOutsidePageCheck.CODE);
    }

    @Test
    void measuresAgainstTheModsOwnPage() {
        Raws raws = ArtFixture.with("")
                .nextMod("later")
                .with(
                        "GRAPHICS",
                        "[TILE_PAGE:ART][TILE_DIM:8:8][PAGE_DIM:20:1][CREATURE_GRAPHICS:ELF][DEFAULT:ART:19:0][EGG:ART:0:1]");
        assertThat(raws.problems(CellOutsidePageCheck.CODE))
                .singleElement()
                .asString()
                .contains("«0:1»");
    }
}
