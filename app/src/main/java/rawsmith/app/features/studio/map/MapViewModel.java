package rawsmith.app.features.studio.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.room.Room;
import rawsmith.app.features.studio.sheet.SheetViewModel;
import rawsmith.app.features.studio.sheet.ShownSheet;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.TileLayer;
import rawsmith.render.scene.Tint;

/** The room and the stamps above it, the brush and the animation's frame, as scenes. It has no controls and no clock. */
final class MapViewModel {
    /** The side of a cell, which is the game's. Tiles of other sizes are stretched to it, as the game does. */
    static final int CELL = Room.CELL;

    /** The cell of the room's top left corner, which puts the usual room in the middle of the map. */
    static final Cells ROOM_CORNER = Cells.single(24, 14);

    private static final Sprite ROCK = Sprite.of(PixelImage.wrap(1, 1, new int[] {0xFF000000}));

    private static final int MOST_UNDO_STEPS = 50;

    private final SheetViewModel palette;
    private final StampSheets sheets;
    private final ObjectProperty<Integer> layer = new SimpleObjectProperty<>(0);
    private final ObjectProperty<StampAnimation> animation = new SimpleObjectProperty<>(StampAnimation.STILL);
    private final ObjectProperty<@Nullable Tint> tint = new SimpleObjectProperty<>();
    private final ObjectProperty<Scene> scene = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Scene> brushScene = new SimpleObjectProperty<>();
    private final BooleanProperty animated = new SimpleBooleanProperty();
    private final List<DrawnLayer> layers = new ArrayList<>();
    private final Deque<TileMap> history = new ArrayDeque<>();
    private final StampKeeper keeper;
    private Room room = Room.NONE;
    private TileMap map = TileMap.EMPTY;
    private @Nullable Cells strokeStart;
    private boolean strokeChanged;
    private @Nullable Picture picture;
    private long frame;
    private boolean active;

    /** A brush made from another preview, in place of the palette's tiles. */
    private record Picture(String sheet, Cells cells) {}

    MapViewModel(SheetViewModel palette, ImageLibrary images, StampKeeper keeper) {
        this.palette = palette;
        this.keeper = keeper;
        this.sheets = new StampSheets(images, this::redraw);
        makeLayers();
        scene.set(mapScene());
        for (ObservableValue<?> input :
                List.of(palette.state(), palette.selection(), palette.transform(), animation, tint)) {
            input.subscribe((before, now) -> redraw());
        }
    }

    ObservableValue<Scene> scene() {
        return scene;
    }

    /** The brush by itself; null if there is none. */
    ObservableValue<@Nullable Scene> brushScene() {
        return brushScene;
    }

    /** Whether anything would change from one frame to the next. */
    ObservableValue<Boolean> animated() {
        return animated;
    }

    /** The layer that changes go to, from 0 at the bottom. */
    ObjectProperty<Integer> layer() {
        return layer;
    }

    ObjectProperty<StampAnimation> animation() {
        return animation;
    }

    ObjectProperty<@Nullable Tint> tint() {
        return tint;
    }

    boolean isEmpty() {
        return room.quads().isEmpty() && map.stamps().findAny().isEmpty();
    }

    CellGrid grid() {
        return new CellGrid(TileMap.COLUMNS, TileMap.ROWS, room.cellWidth(), room.cellHeight());
    }

    /** The room's place in the scene, even while it is not shown. */
    Area roomArea() {
        return grid().area(new Cells(ROOM_CORNER.x(), ROOM_CORNER.y(), room.columns(), room.rows()));
    }

    /** What stands in the room at a cell of the map. */
    Optional<Room.Spot> spotAt(Cells cell) {
        return room.spotAt(cell.x() - ROOM_CORNER.x(), cell.y() - ROOM_CORNER.y());
    }

    /** The smallest part of the scene that holds the room and every stamp. */
    Optional<Scene> cropped() {
        List<Quad> stamps = layers.stream()
                .flatMap(drawn -> drawn.tiles(sheets, frame).quads().stream())
                .toList();
        return Stream.concat(
                        room.quads().isEmpty() ? Stream.empty() : Stream.of(roomArea()),
                        stamps.stream()
                                .map(quad -> new Area(
                                        quad.x(), quad.y(), quad.x() + quad.width(), quad.y() + quad.height())))
                .reduce(Area::union)
                .map(area -> new Scene(
                        area.width(),
                        area.height(),
                        scene.get().layers().stream()
                                .flatMap(each -> each.quads().stream())
                                .<SceneLayer>map(quad -> quad.movedBy(-area.left(), -area.top()))
                                .toList()));
    }

    /** The map takes the room's size of cell, which for glyphs is the tileset's shape. */
    void setRoom(Room next) {
        boolean resized = next.cellWidth() != room.cellWidth() || next.cellHeight() != room.cellHeight();
        room = next;
        if (resized) {
            makeLayers();
        }
        if (active) {
            redraw();
        } else {
            scene.set(mapScene());
        }
    }

    /** Shows the stamps that are kept with a workspace, and keeps changes there. */
    void open(@Nullable Settings workspace) {
        StoredMap stored = keeper.open(workspace);
        map = stored.map();
        picture = null;
        history.clear();
        sheets.restore(stored);
        redraw();
    }

    /** Lets stamps follow edits of their tile pages. */
    void follow(Graphics graphics) {
        sheets.follow(graphics);
        redraw();
    }

    private void makeLayers() {
        layers.clear();
        while (layers.size() < TileMap.LAYERS) {
            layers.add(new DrawnLayer(room.cellWidth(), room.cellHeight()));
        }
    }

    /** An inactive map follows no images. */
    void setActive(boolean inSight) {
        active = inSight;
        palette.setInSight(this, inSight);
        if (inSight) {
            redraw();
        } else {
            sheets.use(Set.of());
        }
    }

    /** Makes the brush a picture that is cut into cells, until {@link #usePalette()}. */
    void usePicture(Sheet cut) {
        sheets.keepPictures(Stream.concat(Stream.of(map), history.stream())
                .flatMap(TileMap::stamps)
                .map(Stamp::sheet)
                .collect(Collectors.toSet()));
        picture = new Picture(sheets.learn(cut), new Cells(0, 0, cut.columns(), cut.rows()));
        redraw();
    }

    void usePalette() {
        picture = null;
        redraw();
    }

    /** Starts a stroke, which is one undo step however many cells it paints. */
    void beginStroke(Cells cell) {
        strokeStart = cell;
        strokeChanged = false;
    }

    /** Stamps the brush. Within a stroke its copies line up, so that dragging a block lays a seamless pattern. */
    void stamp(Cells cell) {
        Cells origin = strokeStart == null ? cell : strokeStart;
        brush().ifPresent(brush -> {
            Cells covered = new Cells(
                    cell.x() - Math.floorMod(cell.x() - origin.x(), brush.width()),
                    cell.y() - Math.floorMod(cell.y() - origin.y(), brush.height()),
                    brush.width(),
                    brush.height());
            change((column, row, present) ->
                    covered.contains(column, row) ? brush.at(column - origin.x(), row - origin.y()) : present);
        });
    }

    void erase(Cells cell) {
        change((column, row, present) -> cell.contains(column, row) ? null : present);
    }

    void fillWithBrush() {
        brush().ifPresent(brush -> replaceLayer((column, row, present) -> brush.at(column, row)));
    }

    /** Repeats the whole sheet over the layer. One that is taller or wider than the map continues in strips. */
    void fillWithSheet() {
        ShownSheet shown = palette.state().getValue().shown();
        if (shown != null) {
            String name = sheets.learn(shown);
            int columns = shown.sheet().columns();
            int rows = shown.sheet().rows();
            replaceLayer((mapColumn, mapRow, present) -> {
                // A sheet that fits between there and the map's edge starts where the room does, and so in sight.
                boolean fits = columns <= TileMap.COLUMNS - ROOM_CORNER.x() && rows <= TileMap.ROWS - ROOM_CORNER.y();
                int column = fits ? Math.floorMod(mapColumn - ROOM_CORNER.x(), columns) : mapColumn;
                int row = fits ? Math.floorMod(mapRow - ROOM_CORNER.y(), rows) : mapRow;
                int x = columns > TileMap.COLUMNS ? column + row / rows * TileMap.COLUMNS : column;
                int y = rows > TileMap.ROWS ? row + column / columns * TileMap.ROWS : row;
                Cells tile = Cells.single(x % columns, y % rows);
                return new Brush(name, tile, palette.transform().get(), tint.get(), StampAnimation.STILL).at(0, 0);
            });
        }
    }

    void clearLayer() {
        replaceLayer((column, row, present) -> null);
    }

    void clearAll() {
        strokeChanged = false;
        set(TileMap.EMPTY);
    }

    void undo() {
        if (!history.isEmpty()) {
            map = history.pop();
            keeper.keep(sheets.store(map));
            redraw();
        }
    }

    void nextFrame() {
        frame++;
        redraw();
    }

    private Optional<Brush> brush() {
        if (picture != null) {
            return Optional.of(new Brush(
                    picture.sheet(), picture.cells(), palette.transform().get(), tint.get(), animation.get()));
        }
        ShownSheet shown = palette.state().getValue().shown();
        Cells cells = palette.selection().get();
        return shown == null || cells == null || !shown.holds(cells)
                ? Optional.empty()
                : Optional.of(new Brush(
                        sheets.learn(shown), cells, palette.transform().get(), tint.get(), animation.get()));
    }

    private void replaceLayer(TileMap.Change change) {
        strokeChanged = false;
        change(change);
    }

    private void change(TileMap.Change change) {
        set(map.changed(layer.get(), change));
    }

    private void set(TileMap changed) {
        if (changed.equals(map)) {
            return;
        }
        if (!strokeChanged) {
            history.push(map);
        }
        if (history.size() > MOST_UNDO_STEPS) {
            history.removeLast();
        }
        strokeChanged = true;
        map = changed;
        keeper.keep(sheets.store(map));
        redraw();
    }

    private void redraw() {
        if (!active) {
            return;
        }
        Optional<Brush> brush = brush();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).setStamps(map.layer(i));
            names.addAll(layers.get(i).sheetNames());
        }
        brush.map(Brush::sheet).ifPresent(names::add);
        sheets.use(names);
        animated.set(layers.stream().anyMatch(DrawnLayer::isAnimated)
                || brush.filter(chosen -> chosen.at(0, 0).isAnimated()).isPresent());
        scene.set(mapScene());
        brushScene.set(brush.map(this::sceneOf).orElse(null));
    }

    private Scene sceneOf(Brush brush) {
        int columns = Math.min(brush.width(), TileMap.COLUMNS);
        int rows = Math.min(brush.height(), TileMap.ROWS);
        TileLayer cells = new TileLayer(columns, rows, CELL, CELL)
                .withAll((column, row) -> sheets.sprite(brush.at(column, row), frame));
        return new Scene(columns * CELL, rows * CELL, List.<SceneLayer>copyOf(cells.quads()));
    }

    private Scene mapScene() {
        int width = TileMap.COLUMNS * room.cellWidth();
        int height = TileMap.ROWS * room.cellHeight();
        Area place = roomArea();
        List<SceneLayer> all =
                new ArrayList<>(room.quads().isEmpty() ? List.of() : List.of(new Quad(ROCK, 0, 0, width, height)));
        room.quads().forEach(quad -> all.add(quad.movedBy(place.left(), place.top())));
        layers.forEach(drawn -> all.add(drawn.tiles(sheets, frame)));
        return new Scene(width, height, all);
    }
}
