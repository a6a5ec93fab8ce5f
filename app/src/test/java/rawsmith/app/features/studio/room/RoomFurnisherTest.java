package rawsmith.app.features.studio.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;

class RoomFurnisherTest {
    private static final GlyphStyle STYLE =
            new GlyphStyle(Sheet.ofGlyphs(PixelImage.wrap(128, 192, new int[128 * 192])), ColorScheme.V50, "");

    @TempDir
    Path mod;

    @BeforeEach
    void write() throws IOException {
        PaintedMod.write(mod);
    }

    @Test
    void withNoGameTheRoomHasTheModsCreaturesAndStandIns() throws IOException {
        Room room = inSprites(null, 0);

        assertThat(room.spots()).extracting(Room.Spot::name).containsOnly("IMP", "CAVE_NEWT", StandInArt.NAME);
        assertThat(room.spotAt(3, 3)).map(Room.Spot::cells).contains(new Cells(1, 1, 3, 3));
        assertThat(room.spots()).filteredOn(spot -> spot.name().equals("IMP")).hasSize(3);
    }

    @Test
    void wallsAreChosenByTheSidesThatFaceTheFloor() throws IOException {
        add(
                "graphics/graphics_walls.txt",
                "GRAPHICS",
                """
    [TILE_GRAPHICS:ART:0:0:STONE_WALL_S_1][TILE_GRAPHICS:ART:1:0:STONE_WALL_SE]
    [TILE_GRAPHICS:ART:2:0:STONE_WALL_S_W_E][TILE_GRAPHICS:ART:1:0:STONE_FLOOR_5]
    """);

        Room room = inSprites(null, 0);

        assertThat(List.of(colorAt(room, 6, 0), colorAt(room, 0, 0), colorAt(room, 4, 2), colorAt(room, 6, 4)))
                .containsExactly(PaintedMod.RED, PaintedMod.GREEN, PaintedMod.BLUE, PaintedMod.GREEN);
    }

    @Test
    void theRoomGrowsAroundALargeWorkshop() throws IOException {
        add(
                "graphics/graphics_mill.txt",
                "GRAPHICS",
                "[TILE_GRAPHICS:ART:0:0:WORKSHOP_CUSTOM:MILL:3:0:1][TILE_GRAPHICS:ART:2:0:WORKSHOP_CUSTOM:MILL:3:4:5]");

        Room room = inSprites(null, 0);

        assertThat(List.of(room.columns(), room.rows())).containsExactly(14, 11);
        assertThat(List.of(colorAt(room, 1, 1), colorAt(room, 5, 5))).containsExactly(PaintedMod.RED, PaintedMod.BLUE);
    }

    @Test
    void whatTheCaretIsInHasAPlaceAndEachTurnBringsOthers() throws IOException {
        add(
                "objects/creature_more.txt",
                "CREATURE",
                IntStream.range(0, 20).mapToObj(at -> "[CREATURE:C" + at + "]").collect(Collectors.joining()));

        assertThat(creatures(inSprites(SpriteOwner.creature("C19"), 0))).startsWith("C19", "IMP");
        assertThat(creatures(inSprites(null, 1))).hasSize(5).doesNotContainAnyElementsOf(creatures(inSprites(null, 0)));
    }

    @Test
    void inGlyphsThingsHaveTheirTilesAndWallsJoin() throws IOException {
        add("objects/creature_toad.txt", "CREATURE", "[CREATURE:TOAD][CREATURE_TILE:'t'][COLOR:2:0:1]");
        add("objects/plant_fern.txt", "PLANT", "[PLANT:FERN][SHRUB_TILE:5][SHRUB_COLOR:3:0:0]");
        add("objects/building_kiln.txt", "BUILDING", "[BUILDING_WORKSHOP:KILN][DIM:1:1][TILE:3:1:15][COLOR:3:1:4:0:1]");
        SpriteIndex sprites = load();

        Room room = new RoomFurnisher(
                        new RoomStock(sprites),
                        GlyphArtist.of(sprites.graphics().meanings(), STYLE),
                        0,
                        SpriteOwner.creature("TOAD"))
                .furnish();

        assertThat(List.of(room.cellWidth(), room.cellHeight())).containsExactly(16, 24);
        assertThat(spriteAt(room, 7, 3)).isEqualTo(STYLE.glyph('t', new GlyphColor(2, 0, 1)));
        assertThat(spriteAt(room, 2, 5)).isEqualTo(STYLE.glyph(5, new GlyphColor(3, 0, 0)));
        assertThat(spriteAt(room, 1, 1)).isEqualTo(STYLE.glyph(15, new GlyphColor(4, 0, 1)));
        assertThat(spriteAt(room, 0, 0)).isEqualTo(STYLE.glyph(201, GlyphColor.PLAIN));
        assertThat(spriteAt(room, 4, 0)).isEqualTo(STYLE.glyph(203, GlyphColor.PLAIN));
    }

    private void add(String file, String type, String text) throws IOException {
        Files.writeString(mod.resolve(file), "header\n[OBJECT:" + type + "]\n" + text);
    }

    private SpriteIndex load() throws IOException {
        return SpriteIndex.of(
                Analysis.of(new WorkspaceLoader().load(List.of(mod), GameChoice.NONE, null), List.of())
                        .meanings(),
                null);
    }

    private Room inSprites(SpriteOwner featured, int turn) throws IOException {
        SpriteIndex sprites = load();
        return new RoomFurnisher(
                        new RoomStock(sprites),
                        new SpriteArtist(sprites, ImageSource.readingOnce(), STYLE, new StandInArt(), turn),
                        turn,
                        featured)
                .furnish();
    }

    private static List<String> creatures(Room room) {
        return room.spots().stream()
                .filter(spot -> spot.token() != null)
                .map(Room.Spot::name)
                .toList();
    }

    private static Sprite spriteAt(Room room, int column, int row) {
        return room.quads().stream()
                .filter(quad -> quad.x() == column * room.cellWidth() && quad.y() == row * room.cellHeight())
                .reduce((lower, upper) -> upper)
                .orElseThrow()
                .sprite();
    }

    private static int colorAt(Room room, int column, int row) {
        Sprite sprite = spriteAt(room, column, row);
        return sprite.image().argb(sprite.left(), sprite.top());
    }
}
