package rawsmith.app.features.studio.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Zoom;

/** Lays many stills out as one picture, about as wide for its height as a screen. */
public final class ContactSheet {
    private static final int CELL = 32;
    private static final int GAP = 4;
    private static final double ASPECT = 16 / 9.0;
    private static final int NAMED_SLOT = 96;
    private static final int NAME_LINES = 3;
    private static final int PAPER = 0xFF23272E;
    private static final int INK = 0xE6E6E6;

    /** A still and the lines to write beneath it. */
    public record Entry(PixelImage still, List<String> name) {}

    private record Slot(int width, int height, List<Quad> quads) {}

    private ContactSheet() {}

    /** Equal places on a transparent ground, in so many columns. */
    public static Scene grid(List<PixelImage> stills, int columns) {
        int width = stills.stream().mapToInt(PixelImage::width).max().orElse(1) + GAP;
        int height = stills.stream().mapToInt(PixelImage::height).max().orElse(1) + GAP;
        return flow(stills.stream().map(still -> standing(still, width, height)).toList(), columns * width, List.of());
    }

    /** At their actual sizes on a transparent ground. Each takes as many cells as it needs. */
    public static Scene plain(List<PixelImage> stills) {
        List<Slot> slots = stills.stream()
                .map(still -> standing(still, wholeCells(still.width()), wholeCells(still.height())))
                .toList();
        return flow(slots, widthFor(slots), List.of());
    }

    /** Each zoomed to fill its place on a dark ground, over its name in the letters of a CP437 tileset. */
    public static Scene named(List<Entry> entries, Sheet font) {
        List<Slot> slots = entries.stream().map(entry -> captioned(entry, font)).toList();
        Sprite paper = Sprite.of(PixelImage.wrap(1, 1, new int[] {PAPER}));
        return flow(slots, widthFor(slots), List.of(new Quad(paper, 0, 0, PixelImage.MAX_SIDE, PixelImage.MAX_SIDE)));
    }

    private static int wholeCells(int pixels) {
        return (pixels + CELL - 1) / CELL * (CELL + GAP);
    }

    private static Slot standing(PixelImage still, int width, int height) {
        return new Slot(
                width,
                height,
                List.of(Sprite.of(still).at((width - still.width()) / 2, height - GAP / 2 - still.height())));
    }

    private static Slot captioned(Entry entry, Sheet font) {
        int width = NAMED_SLOT + 4 * GAP;
        Zoom zoom = SmallPictures.zoomFor(entry.still(), NAMED_SLOT, CELL);
        int across = Math.max(1, zoom.toScreen(entry.still().width()));
        int down = Math.max(1, zoom.toScreen(entry.still().height()));
        List<Quad> quads = new ArrayList<>(List.of(
                new Quad(Sprite.of(entry.still()), (width - across) / 2, GAP + NAMED_SLOT - down, across, down)));
        int top = NAMED_SLOT + 2 * GAP;
        for (String line : wrapped(entry.name(), (width - GAP) / font.tileWidth())) {
            int left = (width - line.length() * font.tileWidth()) / 2;
            for (int at = 0; at < line.length(); at++) {
                char letter = line.charAt(at);
                quads.add(font.tile(letter < 128 ? letter : '?')
                        .with(Tint.multiply(INK))
                        .at(left + at * font.tileWidth(), top));
            }
            top += font.tileHeight();
        }
        return new Slot(width, NAMED_SLOT + 3 * GAP + NAME_LINES * font.tileHeight(), quads);
    }

    private static List<String> wrapped(List<String> name, int letters) {
        Pattern line = Pattern.compile("\\S.{0," + (letters - 1) + "}(?= |$)|\\S{" + letters + "}");
        return name.stream()
                .flatMap(text -> line.matcher(text.replace('_', ' ')).results())
                .map(MatchResult::group)
                .limit(NAME_LINES)
                .toList();
    }

    private static int widthFor(List<Slot> slots) {
        return (int) Math.sqrt(ASPECT
                * slots.stream()
                        .mapToDouble(slot -> (double) slot.width() * slot.height())
                        .sum());
    }

    private static Scene flow(List<Slot> slots, int room, List<SceneLayer> ground) {
        List<SceneLayer> layers = new ArrayList<>(ground);
        int width = 1;
        int bottom = 0;
        int start = 0;
        while (start < slots.size()) {
            int end = start + 1;
            int used = slots.get(start).width();
            while (end < slots.size() && used + slots.get(end).width() <= room) {
                used += slots.get(end++).width();
            }
            List<Slot> row = slots.subList(start, end);
            bottom += row.stream().mapToInt(Slot::height).max().orElseThrow();
            int left = 0;
            for (Slot slot : row) {
                for (Quad quad : slot.quads()) {
                    layers.add(quad.movedBy(left, bottom - slot.height()));
                }
                left += slot.width();
            }
            width = Math.max(width, used);
            start = end;
        }
        return new Scene(width, Math.max(1, bottom), layers);
    }
}
