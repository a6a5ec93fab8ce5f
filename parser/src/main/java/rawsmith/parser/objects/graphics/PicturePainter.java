package rawsmith.parser.objects.graphics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.ItemMaterials;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/** Puts a picture together, noting what cannot be drawn instead of failing. */
final class PicturePainter {
    private final Graphics graphics;
    private final List<Picture.Piece> pieces = new ArrayList<>();
    private final Set<String> troubles = new LinkedHashSet<>();

    PicturePainter(Graphics graphics) {
        this.graphics = graphics;
    }

    Picture picture() {
        return new Picture(List.copyOf(pieces), List.copyOf(troubles));
    }

    /** Paints a sprite with its top left cell at a place. */
    void sprite(SpriteRef sprite, int column, int row, @Nullable Integer color) {
        paint(sprite, column, row, 0, 0, List.of(), color, null);
    }

    /**
     * Paints the layers that are drawn. A large one stands on its bottom middle cell; if it is two wide, on the right
     * one, which is what puts the weapons of published art in their owners' hands.
     */
    void layers(LayerSet set, Individual individual) {
        for (LayerVisibility visibility : set.evaluate(individual)) {
            SpriteRef sprite = visibility.layer().spriteFor(individual);
            if (visibility.isDrawn() && sprite != null) {
                paint(
                        sprite,
                        -(sprite.cells().width() / 2),
                        1 - sprite.cells().height(),
                        visibility.group().right(),
                        visibility.group().down(),
                        recolors(set, visibility.layer(), individual),
                        null,
                        visibility.layer());
            }
        }
    }

    private void paint(
            SpriteRef sprite,
            int column,
            int row,
            int right,
            int down,
            List<Picture.Recolor> recolors,
            @Nullable Integer color,
            @Nullable Layer layer) {
        Page page = graphics.pageOf(sprite);
        if (page == null) {
            troubles.add("The tile page " + Quote.of(sprite.page()) + " is not loaded.");
            return;
        }
        Token file = page.file();
        if (file == null || !page.hasGrid()) {
            troubles.add("The tile page " + Quote.of(page.id()) + " lacks its FILE, its TILE_DIM or its size.");
            return;
        }
        Cells cells = page.resolve(sprite.cells());
        if (cells == null) {
            troubles.add("The tile page " + Quote.of(page.id()) + " has no cell " + sprite.cells() + ".");
            return;
        }
        Path image = imageOf(ExpandedToken.of(file));
        if (image != null) {
            pieces.add(new Picture.Piece(page, image, cells, column, row, right, down, recolors, color, sprite, layer));
        }
    }

    private @Nullable Path imageOf(ExpandedToken file) {
        Path image = graphics.imageFile(file);
        if (image == null) {
            troubles.add("There is no image " + Quote.of(file.field(1)) + " in the mod's graphics folder.");
        }
        return image;
    }

    private List<Picture.Recolor> recolors(LayerSet set, Layer layer, Individual individual) {
        List<Picture.Recolor> recolors = new ArrayList<>();
        for (ExpandedToken use : layer.paletteUses()) {
            PaletteImage palette = graphics.paletteFor(set, use.field(1));
            if (palette == null) {
                troubles.add("There is no palette " + Quote.of(use.field(1)) + ".");
            } else {
                recolor(recolors, palette, use.numberOr(2, 0));
            }
        }
        ItemCondition worn = layer.usesItemPalette() ? layer.wornItem() : null;
        Item item = worn == null ? null : worn.match(individual);
        PaletteImage standard = graphics.standardPalette(set);
        Integer row =
                item == null || standard == null ? null : standard.colors().get(colorOf(item, individual));
        if (standard != null && row != null) {
            recolor(recolors, standard, row);
        }
        return recolors;
    }

    /** A metal that a condition names has its own colour, unless another was chosen. */
    private String colorOf(Item item, Individual individual) {
        String color = individual.colorOf(item);
        String kind = individual.get(Trait.of(Trait.Kind.ITEM_MATERIAL).about(item));
        ItemMaterial metal = color.equals(Trait.NONE) && kind.startsWith(ItemMaterials.METAL)
                ? graphics.materials().get(kind.substring(ItemMaterials.METAL.length()))
                : null;
        return metal == null ? color : metal.color();
    }

    private void recolor(List<Picture.Recolor> recolors, PaletteImage palette, int row) {
        ExpandedToken file = palette.file();
        if (file == null) {
            troubles.add("The palette " + Quote.of(palette.id()) + " names no image.");
            return;
        }
        Path image = imageOf(file);
        if (image != null) {
            recolors.add(new Picture.Recolor(image, palette.paintedRow(), row));
        }
    }
}
