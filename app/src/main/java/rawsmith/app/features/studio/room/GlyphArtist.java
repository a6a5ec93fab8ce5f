package rawsmith.app.features.studio.room;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphFinder;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Zoom;

/** Draws the room in the glyphs of the user's tileset, as the game does without graphics. */
final class GlyphArtist implements RoomArtist {
    /** The smoothed wall for each set of neighbouring walls: north is 1, south 2, west 4 and east 8. */
    private static final int[] WALLS = {79, 208, 210, 186, 181, 188, 187, 185, 198, 200, 201, 204, 205, 202, 203, 206};

    private static final String FLOORS = ".,`'";
    private static final GlyphColor DARK_GREY = new GlyphColor(0, 0, 1);
    private static final GlyphColor GREEN = new GlyphColor(2, 0, 0);
    private static final GlyphColor BROWN = new GlyphColor(6, 0, 0);
    private static final int SHRUB = '"';
    private static final int SAPLING = 231;
    private static final int BOULDER = 7;
    private static final int LARGEST_CELL = 256;

    /** Rawsmith's own, for a workshop whose glyphs are built into the game and so are in no raws. */
    private static final int[] PLAIN_WORKSHOP = {176, 209, 176, 177, 32, 61, 176, 240, 176};

    private static final Map<String, Integer> ITEMS = Map.of(
            "ITEM_WEAPON",
            (int) '/',
            "ITEM_AMMO",
            (int) '/',
            "ITEM_SIEGEAMMO",
            (int) '/',
            "ITEM_TOY",
            145,
            "ITEM_TRAPCOMP",
            228,
            "ITEM_FOOD",
            (int) '%');

    private final Meanings meanings;
    private final GlyphStyle style;
    private final int cellWidth;
    private final int cellHeight;

    GlyphArtist(Meanings meanings, GlyphStyle style, int cellWidth, int cellHeight) {
        this.meanings = meanings;
        this.style = style;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
    }

    /** With cells of the tileset's own shape, enlarged by a whole number to about the size of a sprite. */
    static GlyphArtist of(Meanings meanings, GlyphStyle style) {
        Sheet tileset = style.tileset();
        int longest = Math.max(tileset.tileWidth(), tileset.tileHeight());
        Zoom zoom = Zoom.toFit(longest, longest, Math.max(Room.CELL, Math.min(longest, LARGEST_CELL)), LARGEST_CELL);
        return new GlyphArtist(
                meanings, style, zoom.toScreen(tileset.tileWidth()), zoom.toScreen(tileset.tileHeight()));
    }

    @Override
    public int cellWidth() {
        return cellWidth;
    }

    @Override
    public int cellHeight() {
        return cellHeight;
    }

    @Override
    public List<Sprite> terrain(RoomPlan plan, int column, int row) {
        if (plan.isOpen(column, row)) {
            return List.of(style.glyph(
                    FLOORS.charAt(RoomPlan.variety(column, row, FLOORS.length())),
                    plan.isSoil(column, row) ? BROWN : DARK_GREY));
        }
        int joins = (plan.isWall(column, row - 1) ? 1 : 0)
                | (plan.isWall(column, row + 1) ? 2 : 0)
                | (plan.isWall(column - 1, row) ? 4 : 0)
                | (plan.isWall(column + 1, row) ? 8 : 0);
        return List.of(style.glyph(WALLS[joins], GlyphColor.PLAIN));
    }

    @Override
    public Optional<RoomPicture> figure(RoomThing thing, int repeat) {
        String name = thing.owner().id();
        RawObject object = thing.object();
        if (object == null) {
            return RoomStock.FURNITURE.stream()
                    .filter(piece -> piece.getKey().equals(name))
                    .findFirst()
                    .map(piece -> single(name, null, piece.getValue(), BROWN));
        }
        if (thing.kind() == RoomThing.Kind.WORKSHOP) {
            return building(object);
        }
        Map<String, AssembledToken> last = new HashMap<>();
        meanings.of(object).assembly().tokens().forEach(token -> last.put(token.name(), token));
        return Optional.of(
                switch (object.kind()) {
                    case "CREATURE" ->
                        single(
                                name,
                                object.head(),
                                tile(last, '?', "CREATURE_TILE", "CASTE_TILE"),
                                color(last, GlyphColor.PLAIN, "COLOR", "CASTE_COLOR"));
                    case "INORGANIC" ->
                        single(
                                name,
                                object.head(),
                                tile(last, BOULDER, "ITEM_SYMBOL"),
                                color(last, GlyphColor.PLAIN, "DISPLAY_COLOR", "BASIC_COLOR")
                                        .withBackground(0));
                    case "PLANT" ->
                        last.containsKey("TREE")
                                ? single(
                                        name,
                                        object.head(),
                                        tile(last, SAPLING, "SAPLING_TILE"),
                                        color(last, GREEN, "SAPLING_COLOR"))
                                : single(
                                        name,
                                        object.head(),
                                        tile(last, SHRUB, "GRASS_TILES", "SHRUB_TILE"),
                                        color(last, GREEN, "GRASS_COLORS", "SHRUB_COLOR"));
                    default ->
                        single(
                                name,
                                object.head(),
                                tile(last, ITEMS.getOrDefault(object.kind(), (int) '['), "TILE"),
                                GlyphColor.PLAIN);
                });
    }

    @Override
    public Optional<RoomPicture> standIn(RoomThing.Kind kind, int index) {
        if (kind == RoomThing.Kind.WORKSHOP) {
            int side = RoomPlan.USUAL_WORKSHOP;
            return Optional.of(new RoomPicture(
                    StandInArt.NAME,
                    null,
                    IntStream.range(0, side * side)
                            .mapToObj(at -> quad(PLAIN_WORKSHOP[at], BROWN, at % side, at / side))
                            .toList(),
                    side,
                    side));
        }
        return kind == RoomThing.Kind.PLANT
                ? Optional.of(single(StandInArt.NAME, null, SHRUB, GREEN))
                : Optional.empty();
    }

    private Optional<RoomPicture> building(RawObject object) {
        Token head = object.head();
        return GlyphFinder.at(
                        meanings,
                        head.file(),
                        meanings.workspace().treeOf(head).span(head).start())
                .flatMap(GlyphFinder::ofObject)
                .map(spot -> new RoomPicture(
                        object.id(),
                        head,
                        spot.glyphs().stream()
                                .map(glyph -> quad(glyph.code(), glyph.color(), glyph.column(), glyph.row()))
                                .toList(),
                        spot.columns(),
                        spot.rows()));
    }

    private RoomPicture single(String name, @Nullable Token token, int code, GlyphColor color) {
        return new RoomPicture(name, token, List.of(quad(code, color, 0, 0)), 1, 1);
    }

    private Quad quad(int code, GlyphColor color, int column, int row) {
        return new Quad(
                style.glyph(code < 0 || code > 255 ? ' ' : code, color),
                column * cellWidth,
                row * cellHeight,
                cellWidth,
                cellHeight);
    }

    private static int tile(Map<String, AssembledToken> tokens, int otherwise, String... names) {
        return first(tokens, names)
                .map(token -> GameNumbers.tile(token.field(1)))
                .orElse(otherwise);
    }

    private static GlyphColor color(Map<String, AssembledToken> tokens, GlyphColor otherwise, String... names) {
        return first(tokens, names)
                .map(token ->
                        GlyphColor.read(IntStream.rangeClosed(1, token.name().equals("BASIC_COLOR") ? 2 : 3)
                                .mapToObj(token::field)
                                .toList()))
                .orElse(otherwise);
    }

    private static Optional<AssembledToken> first(Map<String, AssembledToken> tokens, String... names) {
        return Stream.of(names).map(tokens::get).filter(Objects::nonNull).findFirst();
    }
}
