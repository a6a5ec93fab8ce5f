package rawsmith.app.features.studio.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.features.studio.glyph.GlyphSpot.Glyph;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.source.change.TextEdit;

/** In each sample, {@code |} is the caret. */
class GlyphFinderTest {
    private static final GlyphColor YELLOW_ON_BLUE = new GlyphColor(6, 1, 1);

    @TempDir
    Path folder;

    private String text = "";

    @Test
    void pairsATileWithItsOwnColour() throws IOException {
        String tokens = "[CREATURE:A][CREATURE_TILE:'m'][COLOR:3:0:1]\n[GLOWTILE:15][GLOWCOLOR:6:0:1]";
        assertThat(glyphs("CREATURE", tokens.replace("[COLOR", "[COL|OR"))).containsExactly("109 3:0:1");
        assertThat(glyphs("CREATURE", tokens.replace("GLOWTILE", "GLOW|TILE"))).containsExactly("15 6:0:1");
        assertThat(glyphs("PLANT", "[PLANT:P][SHRUB_COLOR:2:0:0][DEAD_SHRUB_COLOR:6:0:0]\n|[DEAD_SHRUB_TILE:34]"))
                .containsExactly("34 6:0:0");
        assertThat(glyphs("INORGANIC", "[INORGANIC:S][DISPLAY_COLOR:7:7:1]\n[TILE:|156]"))
                .containsExactly("156 7:7:1");
    }

    @Test
    void findsGlyphsAmongOtherArguments() throws IOException {
        assertThat(glyphs("PLANT", "[PLANT:P][GROWTH:F]\n[GROWTH_PRINT:|0:5:5:0:1:ALL:1]"))
                .containsExactly("0 5:0:1", "5 5:0:1");
        assertThat(glyphs("GRAPHICS", "[ASCII_GRAPHICS:|240:7:0:1:BUTTON_HELP]"))
                .containsExactly("240 7:0:1");
    }

    @Test
    void aColourThatNamesADescriptorIsNoGlyph() throws IOException {
        assertThat(spot("INORGANIC", "[INORGANIC:S]\n[STATE_COLOR:ALL:|GRAY]")).isEmpty();
    }

    @Test
    void aCasteShowsItsCreaturesColourButGetsItsOwn() throws IOException {
        Glyph glyph = current(
                "CREATURE",
                """
                [CREATURE:A][COLOR:3:0:1]
                [CASTE:X][CASTE_COLOR:1:0:0]
                [CASTE:Y][CASTE_TILE:|'Y']""");
        assertThat(glyph.color()).isEqualTo(new GlyphColor(3, 0, 1));
        assertThat(edited(glyph.withColor(YELLOW_ON_BLUE))).endsWith("[CASTE_TILE:'Y'][CASTE_COLOR:6:1:1]");
    }

    @Test
    void aCopyShowsTheColourThatItInherits() throws IOException {
        assertThat(glyphs(
                        "CREATURE", "[CREATURE:A][COLOR:4:0:1]\n[CREATURE:B][COPY_TAGS_FROM:A]\n[CREATURE_TILE:|'B']"))
                .containsExactly("66 4:0:1");
    }

    @Test
    void writesATileTheWayItWasWrittenWhereTheGameCanReadThat() throws IOException {
        Glyph literal = current("CREATURE", "[CREATURE:A][CREATURE_TILE:|'m']");
        assertThat(edited(literal.withCode('M'))).endsWith(":'M']");
        assertThat(edited(literal.withCode(':'))).endsWith(":58]");
        assertThat(edited(literal.withCode(1))).endsWith(":1]");
        assertThat(edited(current("CREATURE", "[CREATURE:A][CREATURE_TILE:|1]").withCode('M')))
                .endsWith(":77]");
    }

    @Test
    void aBasicColourGetsNoBackgroundAndAnItemNoColour() throws IOException {
        assertThat(edited(
                        current("INORGANIC", "[INORGANIC:S][BASIC_COLOR:|7:0]").withColor(YELLOW_ON_BLUE)))
                .endsWith(":6:1]");
        assertThat(current("ITEM", "[ITEM_TOOL:T][TILE:|20]").withColor(YELLOW_ON_BLUE))
                .isEmpty();
    }

    @Test
    void aBuildingShowsTheWholeStageAndEditsTheCellAtTheCaret() throws IOException {
        String building =
                """
                [BUILDING_WORKSHOP:W][DIM:2:2]
                [TILE:0:1:9:9]
                [TILE:3:1:1:2]
                [TILE:3:2:3:|4]
                [COLOR:3:1:1:0:0:2:0:0]
                [COLOR:3:2:3:0:0:MAT]""";
        assertThat(glyphs("BUILDING", building)).containsExactly("1 1:0:0", "2 2:0:0", "3 3:0:0", "4 7:0:0");
        assertThat(edited(current("BUILDING", building).withColor(YELLOW_ON_BLUE)))
                .endsWith("[COLOR:3:2:3:0:0:6:1:1]");
    }

    private String edited(Optional<TextEdit> edit) {
        return TextEdit.apply(text, List.of(edit.orElseThrow()));
    }

    private Glyph current(String type, String tokens) throws IOException {
        return spot(type, tokens).orElseThrow().current();
    }

    private List<String> glyphs(String type, String tokens) throws IOException {
        return spot(type, tokens).orElseThrow().glyphs().stream()
                .map(glyph -> glyph.code() + " " + glyph.color())
                .toList();
    }

    private Optional<GlyphSpot> spot(String type, String tokens) throws IOException {
        String marked = "header\n[OBJECT:" + type + "]\n" + tokens;
        text = marked.replace("|", "");
        Path file = Files.createTempDirectory(folder, "mod").resolve(type.toLowerCase(Locale.ROOT) + "_test.txt");
        Files.writeString(file, text);
        Analysis analysis = Analysis.of(new WorkspaceLoader().load(List.of(file), GameChoice.NONE, null), List.of());
        return GlyphFinder.at(
                        analysis.meanings(),
                        analysis.workspace().mods().get(0).files().get(0).path(),
                        marked.indexOf('|'))
                .flatMap(GlyphFinder::onCaretLine);
    }
}
