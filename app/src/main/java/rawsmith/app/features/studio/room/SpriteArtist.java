package rawsmith.app.features.studio.room;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.VariantChooser;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sprite;

/** Draws the room in the sprites of the loaded raws. A thing of the user's that has none is shown as its glyph. */
final class SpriteArtist implements RoomArtist {
    private static final int CELL = Room.CELL;
    private static final List<String> FLOOR_VARIANTS = List.of("5", "5B", "5C", "5D");
    private static final int WALL_VARIANTS = 4;
    private static final List<String> STANDING_PLANTS = List.of("SHRUB", "SAPLING", "CROP", "GRASS_1");

    /** A direction as the game's tile names spell it. */
    private record Direction(String name, int right, int down) {}

    private static final List<Direction> SIDES = List.of(
            new Direction("N", 0, -1), new Direction("S", 0, 1), new Direction("W", -1, 0), new Direction("E", 1, 0));
    private static final List<Direction> CORNERS = List.of(
            new Direction("NW", -1, -1),
            new Direction("NE", 1, -1),
            new Direction("SW", -1, 1),
            new Direction("SE", 1, 1));

    private final SpriteIndex sprites;
    private final SceneBuilder scenes;
    private final GlyphArtist glyphs;
    private final StandInArt standIns;
    private final int turn;
    private final Map<String, Optional<Sprite>> tiles = new HashMap<>();

    SpriteArtist(SpriteIndex sprites, ImageSource images, GlyphStyle style, StandInArt standIns, int turn) {
        this.sprites = sprites;
        this.scenes = new SceneBuilder(images, style.colors());
        this.glyphs = new GlyphArtist(sprites.graphics().meanings(), style, CELL, CELL);
        this.standIns = standIns;
        this.turn = turn;
    }

    @Override
    public int cellWidth() {
        return CELL;
    }

    @Override
    public int cellHeight() {
        return CELL;
    }

    @Override
    public List<Sprite> terrain(RoomPlan plan, int column, int row) {
        if (plan.isWall(column, row)) {
            return wall(plan, column, row);
        }
        boolean soil = plan.isSoil(column, row);
        String floor = soil ? "DIRT_FLOOR_" : "STONE_FLOOR_";
        return List.of(tile(floor + FLOOR_VARIANTS.get(RoomPlan.variety(column, row, FLOOR_VARIANTS.size())))
                .or(() -> tile(floor + "5"))
                .orElseGet(() -> standIns.floor(soil)));
    }

    /** A wall's name lists the sides that face open floor. An open corner alone has a tile of its own, laid over it. */
    private List<Sprite> wall(RoomPlan plan, int column, int row) {
        String sides = SIDES.stream()
                .filter(side -> plan.isOpen(column + side.right(), row + side.down()))
                .map(Direction::name)
                .collect(Collectors.joining("_"));
        List<String> names = new ArrayList<>(sides.isEmpty() ? List.of() : List.of(sides));
        for (Direction corner : CORNERS) {
            if (plan.isOpen(column + corner.right(), row + corner.down())
                    && !plan.isOpen(column + corner.right(), row)
                    && !plan.isOpen(column, row + corner.down())) {
                names.add(corner.name());
            }
        }
        int variant = 1 + RoomPlan.variety(column, row, WALL_VARIANTS);
        List<Sprite> found = names.stream()
                .map(name -> "STONE_WALL_" + name)
                .flatMap(name -> tile(name + "_" + variant).or(() -> tile(name + "_1")).or(() -> tile(name)).stream())
                .toList();
        return found.isEmpty() ? List.of(standIns.wall(plan, column, row)) : found;
    }

    private Optional<Sprite> tile(String name) {
        return tiles.computeIfAbsent(name, unused -> Optional.ofNullable(
                        lastModsFirst(sprites.variantsOf(new SpriteOwner(SpriteOwner.BUILT_IN, name))))
                .flatMap(variant ->
                        scenes.draw(sprites.graphics().prepare(variant).picture(Individual.PLAIN)).parts().stream()
                                .findFirst())
                .map(part -> part.quad().sprite()));
    }

    @Override
    public Optional<RoomPicture> figure(RoomThing thing, int repeat) {
        Optional<RoomPicture> drawn = thing.kind() == RoomThing.Kind.CREATURE
                ? creature(thing.owner(), repeat).or(() -> creature(thing.owner(), 0))
                : object(thing);
        return drawn.or(() -> thing.own() && !thing.owner().kind().equals("INORGANIC")
                ? glyphs.figure(thing, repeat)
                : Optional.empty());
    }

    @Override
    public Optional<RoomPicture> standIn(RoomThing.Kind kind, int index) {
        return standIns.figure(kind, index);
    }

    /** Each caste in turn, and then a child. */
    private Optional<RoomPicture> creature(SpriteOwner owner, int repeat) {
        List<String> castes = sprites.graphics().anatomyOf(owner).castes();
        int place = repeat % (Math.max(1, castes.size()) + 1);
        boolean child = place == Math.max(1, castes.size());
        Individual who = castes.isEmpty()
                ? Individual.PLAIN
                : Individual.PLAIN.with(Trait.CASTE, castes.get(place % castes.size()));
        VariantChooser chooser = sprites.chooser(owner);
        SpriteVariant variant = Optional.ofNullable(
                        chooser.choose(SpriteUse.DEFAULT, child ? who.with(Trait.AGE, Trait.CHILD) : who))
                .orElseGet(chooser::usual);
        if (variant == null || !variant.use().state().equals(SpriteUse.DEFAULT)) {
            return Optional.empty();
        }
        PreparedSprite prepared = sprites.graphics().prepare(variant);
        return figure(
                owner.id(),
                variant,
                prepared.picture(prepared.random(who, new Random(Objects.hash(owner.id(), repeat, turn)))));
    }

    private Optional<RoomPicture> object(RoomThing thing) {
        SpriteOwner owner = thing.owner();
        boolean stone = owner.kind().equals("INORGANIC");
        List<SpriteVariant> variants = sprites.variantsOf(
                stone && sprites.variantsOf(owner).isEmpty()
                        ? new SpriteOwner(SpriteOwner.BUILT_IN, "ITEM_BOULDER")
                        : owner);
        SpriteVariant variant =
                switch (thing.kind()) {
                    case WORKSHOP ->
                        variants.stream()
                                .filter(SpriteVariant.Stage.class::isInstance)
                                .findFirst()
                                .orElse(null);
                    case PLANT ->
                        STANDING_PLANTS.stream()
                                .map(role -> lastModsFirst(variants.stream()
                                        .filter(each -> each.use().role().equals(role))
                                        .toList()))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null);
                    default -> lastModsFirst(variants);
                };
        if (variant == null) {
            return stone && thing.own() ? glyphs.figure(thing, 0) : Optional.empty();
        }
        PreparedSprite prepared = sprites.graphics().prepare(variant);
        ItemMaterial material = stone ? sprites.graphics().materials().get(owner.id()) : materialFor(thing);
        return figure(
                owner.id(),
                variant,
                material == null ? prepared.picture(Individual.PLAIN) : prepared.picture(material));
    }

    /** Items are of some metal, and furniture and workshops of some wood. */
    private @Nullable ItemMaterial materialFor(RoomThing thing) {
        List<ItemMaterial> fitting = thing.kind() == RoomThing.Kind.PLANT
                ? List.of()
                : sprites.graphics().materials().values().stream()
                        .filter(material ->
                                thing.kind() == RoomThing.Kind.ITEM ? material.isMetal() : material.isWood())
                        .toList();
        return fitting.isEmpty()
                ? null
                : fitting.get(Math.floorMod(thing.owner().id().hashCode() + turn, fitting.size()));
    }

    /** A later mod's art takes the place of an earlier one's, and within a mod the first line is the plainest. */
    private @Nullable SpriteVariant lastModsFirst(List<SpriteVariant> variants) {
        Workspace workspace = sprites.graphics().workspace();
        return variants.stream()
                .filter(variant -> workspace
                        .modOf(variant.token())
                        .root()
                        .equals(workspace
                                .modOf(variants.get(variants.size() - 1).token())
                                .root()))
                .findFirst()
                .orElse(null);
    }

    /** A large creature stands on its bottom middle cell, and row 0 of a workshop lies above the building. */
    private Optional<RoomPicture> figure(String name, SpriteVariant variant, Picture picture) {
        List<Quad> quads = new ArrayList<>();
        int columns = 1;
        int rows = 1;
        for (Drawing.Part part : scenes.draw(picture).parts()) {
            Picture.Piece piece = part.piece();
            Cells cells = piece.cells();
            int column = variant instanceof SpriteVariant.Single ? -(cells.width() / 2) : piece.column();
            int row = variant instanceof SpriteVariant.Single ? 1 - cells.height() : piece.row();
            if (variant instanceof SpriteVariant.Stage) {
                columns = Math.max(columns, column + 1);
                rows = Math.max(rows, row);
                row--;
            }
            int side = part.quad().width() / cells.width();
            quads.add(new Quad(
                    part.quad().sprite(),
                    column * CELL + piece.right() * CELL / side,
                    row * CELL + piece.down() * CELL / side,
                    cells.width() * CELL,
                    cells.height() * CELL));
        }
        return quads.isEmpty()
                ? Optional.empty()
                : Optional.of(new RoomPicture(name, variant.token(), quads, columns, rows));
    }
}
