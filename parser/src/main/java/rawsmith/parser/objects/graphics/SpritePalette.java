package rawsmith.parser.objects.graphics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/**
 * A palette that can recolour a sprite.
 *
 * @param lines the tokens that define it
 * @param paintedRow the row that the art is painted in
 * @param names what each row is called, or for a palette of a layer set what the layers that use it ask for
 * @param layers the layers that it is for; none for a sprite that has no layers, all of which it is for
 */
public record SpritePalette(
        String id,
        List<Token> lines,
        Path image,
        int paintedRow,
        Map<Integer, List<String>> names,
        List<Layer> layers) {
    private static final Set<Trait.Kind> COLOR_KINDS =
            Set.of(Trait.Kind.TISSUE_COLOR, Trait.Kind.ITEM_DYE, Trait.Kind.ITEM_MATERIAL, Trait.Kind.PROFESSION);

    /** A set's own palettes, then the shared ones that its layers use. */
    static List<SpritePalette> of(Graphics graphics, LayerSet set) {
        IdentityHashMap<PaletteImage, List<Layer>> users = new IdentityHashMap<>();
        List<PaletteImage> palettes = new ArrayList<>(set.palettes().values());
        List<Layer> layers =
                set.groups().stream().flatMap(group -> group.layers().stream()).toList();
        for (Layer layer : layers) {
            List<@Nullable PaletteImage> used = new ArrayList<>();
            layer.paletteUses().forEach(use -> used.add(graphics.paletteFor(set, use.field(1))));
            used.add(layer.usesItemPalette() ? graphics.standardPalette(set) : null);
            for (PaletteImage palette : used) {
                if (palette != null) {
                    if (!palettes.contains(palette)) {
                        palettes.add(palette);
                    }
                    users.computeIfAbsent(palette, unused -> new ArrayList<>()).add(layer);
                }
            }
        }
        return palettes.stream()
                .flatMap(palette -> of(graphics, palette, users.getOrDefault(palette, List.of()), layers).stream())
                .toList();
    }

    /** Empty if the palette names no image. */
    static Optional<SpritePalette> of(Graphics graphics, PaletteImage palette, List<Layer> users, List<Layer> all) {
        Map<Integer, List<String>> names = new HashMap<>();
        palette.colors().forEach((color, row) -> names.computeIfAbsent(row, unused -> new ArrayList<>())
                .add(color));
        for (Layer layer : palette.colors().isEmpty() ? users : List.<Layer>of()) {
            for (ExpandedToken use : layer.paletteUses()) {
                if (use.field(1).equals(palette.id())) {
                    List<String> known = names.computeIfAbsent(use.numberOr(2, 0), unused -> new ArrayList<>());
                    wordsFor(layer).stream()
                            .filter(word -> !known.contains(word))
                            .forEach(known::add);
                }
            }
        }
        // The layer for the painted row needs no USE_PALETTE, but it draws the same cell as those that have one.
        Set<List<Object>> cells = users.stream().map(SpritePalette::cellOf).collect(Collectors.toSet());
        List<Layer> layers =
                all.stream().filter(layer -> cells.contains(cellOf(layer))).toList();
        List<Token> lines = Stream.concat(
                        Stream.of(palette.opener()), palette.lines().stream().map(ExpandedToken::token))
                .toList();
        return Optional.ofNullable(palette.file())
                .map(graphics::imageFile)
                .map(image -> new SpritePalette(palette.id(), lines, image, palette.paintedRow(), names, layers));
    }

    private static List<Object> cellOf(Layer layer) {
        SpriteRef sprite = layer.sprite();
        return sprite == null ? List.of() : List.of(sprite.page(), sprite.cells());
    }

    private static List<String> wordsFor(Layer layer) {
        List<TraitRequirement> requirements = new ArrayList<>();
        for (Condition condition : layer.conditions()) {
            requirements.addAll(
                    condition instanceof ItemCondition item ? item.tests() : List.of((TraitRequirement) condition));
        }
        List<String> words = new ArrayList<>();
        for (TraitRequirement requirement : requirements) {
            Trait trait = requirement.trait();
            if (COLOR_KINDS.contains(trait.kind())) {
                words.addAll(requirement.values());
            } else if (trait.kind() == Trait.Kind.SYNDROME || trait.equals(Trait.GHOST)) {
                words.add(trait.label());
            }
        }
        words.remove(Trait.NONE);
        return words.isEmpty() ? List.of(layer.name()) : words;
    }

    /** Whether it is for that piece of the sprite's picture. */
    public boolean appliesTo(Picture.Piece piece) {
        Layer drawn = piece.layer();
        return drawn == null || layers.stream().anyMatch(layer -> layer.line().equals(drawn.line()));
    }

    /** The row that a piece is drawn in. */
    public int rowOf(Picture.Piece piece) {
        return piece.recolors().stream()
                .filter(this::isOwn)
                .mapToInt(Picture.Recolor::toRow)
                .findFirst()
                .orElse(paintedRow);
    }

    /** The picture with all that the palette is for drawn in one row. */
    public Picture recolor(Picture picture, int row) {
        List<Picture.Piece> pieces = new ArrayList<>();
        for (Picture.Piece piece : picture.pieces()) {
            List<Picture.Recolor> recolors = new ArrayList<>(List.of(new Picture.Recolor(image, paintedRow, row)));
            piece.recolors().stream().filter(recolor -> !isOwn(recolor)).forEach(recolors::add);
            pieces.add(appliesTo(piece) ? piece.with(recolors) : piece);
        }
        return new Picture(pieces, picture.troubles());
    }

    /** The row that a colour names, or null. */
    public @Nullable Integer rowNamed(String color) {
        return names.entrySet().stream()
                .filter(row -> row.getValue().contains(color))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private boolean isOwn(Picture.Recolor recolor) {
        return recolor.image().equals(image) && recolor.fromRow() == paintedRow;
    }
}
