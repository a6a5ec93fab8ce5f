package rawsmith.app.features.studio.room;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.WorkshopCell;

/** All that the loaded raws have to put in the room, the user's own before the game's. */
final class RoomStock {
    /** The game's names for the pictures of some furniture, and its glyphs for them. */
    static final List<Map.Entry<String, Integer>> FURNITURE = List.of(
            Map.entry("ITEM_BARREL_WOOD_EMPTY", 246),
            Map.entry("ITEM_BED_WOOD", 233),
            Map.entry("ITEM_CHAIR_WOOD", 210),
            Map.entry("ITEM_TABLE_WOOD", 209));

    private final SpriteIndex sprites;
    private final List<RoomThing> things = new ArrayList<>();
    private final Set<String> peoples = new HashSet<>();

    RoomStock(SpriteIndex sprites) {
        this.sprites = sprites;
        Catalog catalog = sprites.graphics().meanings().catalog();
        for (RawObject entity : catalog.defined("ENTITY")) {
            entity.tokens().stream()
                    .filter(token -> token.name().equals("CREATURE"))
                    .limit(1)
                    .forEach(token -> peoples.add(token.field(1)));
        }
        Set<SpriteOwner> seen = new HashSet<>();
        for (String kind : List.of("CREATURE", "ITEM", "INORGANIC", "PLANT", "BUILDING")) {
            for (RawObject object : catalog.defined(kind)) {
                seen.add(SpriteIndex.ownerOf(object));
                if (object.tokens().stream().noneMatch(token -> token.name().equals("DOES_NOT_EXIST"))
                        && !object.kind().equals("ITEM_INSTRUMENT")) {
                    add(SpriteIndex.ownerOf(object), object);
                }
            }
        }
        sprites.owners().stream().filter(owner -> !seen.contains(owner)).forEach(owner -> add(owner, null));
        FURNITURE.forEach(piece -> things.add(new RoomThing(
                RoomThing.Kind.FURNITURE, new SpriteOwner(SpriteOwner.BUILT_IN, piece.getKey()), null, false)));
        Map<SpriteOwner, Integer> ranks =
                things.stream().collect(Collectors.toMap(RoomThing::owner, this::rank, Math::min));
        things.sort(Comparator.comparing((RoomThing thing) -> !thing.own())
                .thenComparing(thing -> ranks.get(thing.owner()))
                .thenComparing(RoomStock::scattered));
    }

    SpriteIndex sprites() {
        return sprites;
    }

    /**
     * The things of a kind, in the order to try them in.
     *
     * @param skipped how many to move from the front to the back, for another turn
     * @param first something to put before all others if it is of that kind
     */
    List<RoomThing> rotated(RoomThing.Kind kind, int skipped, @Nullable SpriteOwner first) {
        List<RoomThing> all =
                things.stream().filter(thing -> thing.kind() == kind).toList();
        List<RoomThing> turn = new ArrayList<>(all);
        int own = (int) all.stream().filter(RoomThing::own).count();
        Collections.rotate(turn.subList(0, own), -skipped);
        Collections.rotate(turn.subList(own, turn.size()), kind == RoomThing.Kind.FURNITURE ? 0 : -skipped);
        turn.sort(Comparator.comparing(thing -> !thing.owner().equals(first)));
        return turn;
    }

    private void add(SpriteOwner owner, @Nullable RawObject object) {
        List<SpriteVariant> variants = sprites.variantsOf(owner);
        RoomThing.Kind kind = kindOf(owner, variants);
        Workspace workspace = sprites.graphics().workspace();
        if (kind != null) {
            boolean own = variants.stream().anyMatch(variant -> !sprites.isOfGame(variant))
                    || (object != null
                            && object.blocks().stream()
                                    .anyMatch(block ->
                                            !workspace.modOf(block.head()).game()));
            things.add(new RoomThing(kind, owner, object, own));
        }
    }

    private static RoomThing.@Nullable Kind kindOf(SpriteOwner owner, List<SpriteVariant> variants) {
        if (owner.isCreature()) {
            return RoomThing.Kind.CREATURE;
        }
        if (owner.kind().equals(SpriteOwner.BUILDING)
                || (!variants.isEmpty() && variants.get(0) instanceof SpriteVariant.Stage)) {
            return RoomThing.Kind.WORKSHOP;
        }
        if (owner.kind().equals("PLANT")) {
            return RoomThing.Kind.PLANT;
        }
        return owner.kind().startsWith("ITEM") || owner.kind().equals("INORGANIC") ? RoomThing.Kind.ITEM : null;
    }

    /** Neighbours in a file look alike, such as five grains or three kinds of arrow, so these are mixed. */
    private static int scattered(RoomThing thing) {
        return thing.kind() == RoomThing.Kind.ITEM || thing.kind() == RoomThing.Kind.PLANT
                ? Integer.reverse(thing.owner().id().hashCode())
                : 0;
    }

    /** Peoples come before beasts, what has art before what has none, and workshops that fit the usual room first. */
    private int rank(RoomThing thing) {
        List<SpriteVariant> variants = sprites.variantsOf(thing.owner());
        if (variants.isEmpty()) {
            return 2;
        }
        boolean first = variants.get(0) instanceof SpriteVariant.Stage stage
                ? stage.cells().stream().mapToInt(WorkshopCell::column).max().orElse(0) == RoomPlan.USUAL_WORKSHOP - 1
                : thing.owner().isCreature() && peoples.contains(thing.owner().id());
        return first ? 0 : 1;
    }
}
