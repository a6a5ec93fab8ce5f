package rawsmith.app.features.studio.room;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;

/** Pictures for what the loaded raws cannot draw, as when there is no game. They are cut from the sample mod's sheet. */
final class StandInArt {
    static final String NAME = "A stand-in, for lack of art in the loaded raws";

    private static final int CELL = Room.CELL;
    private static final int WALL_TOP = 0xFF2B2A3A;
    private static final int WALL_RIM = 0xFF6B6B85;
    private static final int RIM = 3;
    private static final int FACE = 16;
    private static final int PLANK = 0xFF7A5636;
    private static final int PLANK_GAP = 0xFF4A3220;

    private final Sheet sheet = bundledSheet();
    private final Map<List<Boolean>, Sprite> walls = new HashMap<>();
    private final Sprite planks =
            painted(at -> at / CELL % 8 == 7 || (at % CELL + at / CELL / 8 * 11) % CELL == 0 ? PLANK_GAP : PLANK);

    Sprite floor(boolean soil) {
        return cell(soil ? 1 : 0, 1);
    }

    /** Rock with a rim towards each open cell around it, and a face of stones on the south. */
    Sprite wall(RoomPlan plan, int column, int row) {
        List<Boolean> open = IntStream.range(0, 9)
                .mapToObj(at -> plan.isOpen(column + at % 3 - 1, row + at / 3 - 1))
                .toList();
        return walls.computeIfAbsent(open, around -> painted(at -> wallPixel(around, at % CELL, at / CELL)));
    }

    private int wallPixel(List<Boolean> open, int x, int y) {
        if (open.get(7) && y >= CELL - FACE) {
            return sheet.image().argb(6 * CELL + x, 3 * CELL + y);
        }
        int across = x < RIM ? 0 : x < CELL - RIM ? 1 : 2;
        int down = y < RIM ? 0 : y < CELL - FACE - RIM ? 1 : 2;
        return open.get(3 * down + across) || open.get(3 * down + 1) || open.get(3 + across) ? WALL_RIM : WALL_TOP;
    }

    Optional<RoomPicture> figure(RoomThing.Kind kind, int index) {
        List<Quad> quads =
                switch (kind) {
                    case WORKSHOP -> workshop();
                    case PLANT -> List.of(cell(0, 2).at(0, 0));
                    case ITEM -> index < 2 ? List.of((index == 0 ? cell(7, 0) : cell(1, 2)).at(0, 0)) : List.of();
                    case FURNITURE -> index < 2 ? List.of(cell(3 + index, 2).at(0, 0)) : List.of();
                    case CREATURE -> List.of();
                };
        int side = kind == RoomThing.Kind.WORKSHOP ? RoomPlan.USUAL_WORKSHOP : 1;
        return quads.isEmpty() ? Optional.empty() : Optional.of(new RoomPicture(NAME, null, quads, side, side));
    }

    private List<Quad> workshop() {
        List<Quad> quads = new ArrayList<>();
        for (int at = 0; at < 9; at++) {
            quads.add(planks.at(at % 3 * CELL, at / 3 * CELL));
        }
        quads.addAll(List.of(
                cell(4, 2).at(0, 0), cell(3, 2).at(2 * CELL, 0), cell(7, 0).at(CELL, CELL)));
        return quads;
    }

    private Sprite cell(int column, int row) {
        return sheet.tiles(column, row, 1, 1);
    }

    private static Sprite painted(IntUnaryOperator pixel) {
        int[] pixels = new int[CELL * CELL];
        Arrays.setAll(pixels, pixel);
        return Sprite.of(PixelImage.wrap(CELL, CELL, pixels));
    }

    private static Sheet bundledSheet() {
        String name = "/rawsmith/app/bundled/sample-mod/graphics/images/grotto.png";
        try (InputStream in = Objects.requireNonNull(StandInArt.class.getResourceAsStream(name), name)) {
            return new Sheet(Images.read(in, name), CELL, CELL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
