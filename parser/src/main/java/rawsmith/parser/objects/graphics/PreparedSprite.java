package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.IndividualGenerator;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.LayerSetOptions;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.parser.objects.graphics.solver.LayerSolver;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** A variant with its layers read and its questions known, ready to be drawn for any individual. Immutable. */
public final class PreparedSprite {
    private static final LayerSetOptions NO_OPTIONS = new LayerSetOptions(List.of(), Map.of());

    private final Graphics graphics;
    private final SpriteVariant variant;
    private final CreatureAppearance anatomy;
    private final @Nullable LayerSet set;
    private final LayerSetOptions options;
    private final IndividualGenerator generator;

    PreparedSprite(Graphics graphics, SpriteVariant variant) {
        this.graphics = graphics;
        this.variant = variant;
        this.anatomy = graphics.anatomyOf(variant.owner());
        this.set = variant instanceof SpriteVariant.Layered layered ? graphics.layerSet(layered.tokens()) : null;
        this.options = set == null ? NO_OPTIONS : LayerSetOptions.of(set, itemColors(graphics.standardPalette(set)));
        this.generator = new IndividualGenerator(options, anatomy);
    }

    private static List<String> itemColors(@Nullable PaletteImage standard) {
        return standard == null ? List.of() : List.copyOf(standard.colors().keySet());
    }

    public SpriteVariant variant() {
        return variant;
    }

    public boolean isLayered() {
        return set != null;
    }

    /** What there is to say about an individual, less what the variant's use settles. */
    public List<TraitChoice> questions(Individual individual) {
        List<TraitChoice> questions = new ArrayList<>();
        List<String> castes = generator.castes();
        boolean casteMatters = options.traits().stream()
                .map(choice -> choice.trait().kind())
                .anyMatch(kind -> kind == Trait.Kind.CASTE || kind == Trait.Kind.TISSUE_PRESENT);
        if (casteMatters && !castes.isEmpty()) {
            questions.add(TraitChoice.among(Trait.CASTE, castes));
        }
        for (TraitChoice choice : options.traits()) {
            if (!choice.trait().equals(Trait.CASTE)) {
                questions.add(generator.widened(choice, individual.get(Trait.CASTE)));
            }
        }
        Set<Trait> settled = variant.use().individual().traits().keySet();
        questions.removeIf(choice -> settled.contains(choice.trait()));
        return questions;
    }

    /** The castes that an individual may be of. */
    public List<String> castes() {
        return generator.castes();
    }

    public LayerSetOptions options() {
        return options;
    }

    /** The individual described, made to fit the variant's use and completed with what suits the creature. */
    public Individual complete(Individual described) {
        return generator.complete(settled(described));
    }

    private Individual settled(Individual described) {
        return new Individual(variant.use().individual().traits(), described.items()).over(described);
    }

    /** A possible individual, dressed as one of the creature's civilizations would, or at random if it has none. */
    public Individual random(Random random) {
        return random(Individual.PLAIN, random);
    }

    /** As {@link #random(Random)}, but with the traits that are described. */
    public Individual random(Individual described, Random random) {
        List<Wardrobe> all = wardrobes();
        if (all.isEmpty()) {
            return generator.random(settled(described), random);
        }
        Individual bare = generator.randomBody(settled(described), random);
        return new Outfitter(options, graphics.materials().values(), bare, random)
                .dress(all.get(random.nextInt(all.size())));
    }

    /** Those of the loaded civilizations that the creature belongs to. */
    public List<Wardrobe> wardrobes() {
        return isLayered() ? Wardrobe.of(graphics.meanings(), variant.owner().id()) : List.of();
    }

    /** The palettes that can recolour it. For what is made of a material, and for the game's own tiles, that is the standard one. */
    public List<SpritePalette> palettes() {
        if (set != null) {
            return SpritePalette.of(graphics, set);
        }
        PaletteImage standard =
                !variant.owner().takesMaterial() && !variant.owner().kind().equals(SpriteOwner.BUILT_IN)
                        ? null
                        : graphics.globalPalette(variant.token(), PaletteImage.STANDARD);
        return standard == null
                ? List.of()
                : SpritePalette.of(graphics, standard, List.of(), List.of()).stream()
                        .toList();
    }

    /** An item or a building as it looks when it is made of a material. */
    public Picture picture(ItemMaterial material) {
        Picture painted = paint(Individual.PLAIN);
        for (SpritePalette palette : palettes()) {
            Integer row = palette.rowNamed(material.color());
            if (row != null) {
                return palette.recolor(painted, row);
            }
        }
        return painted;
    }

    /** What becomes of each layer; none if the variant has no layers. */
    public List<LayerVisibility> visibilities(Individual individual) {
        return set == null ? List.of() : set.evaluate(individual);
    }

    /** Every layer, in painting order. */
    public List<Layer> layers() {
        return groups().stream().flatMap(group -> group.layers().stream()).toList();
    }

    public List<LayerGroup> groups() {
        return set == null ? List.of() : set.groups();
    }

    /**
     * Changes a description as little as possible so that one of this variant's layers is drawn.
     *
     * @param limits the only values that some traits may have, beyond what the variant's use settles
     */
    public LayerSolution solve(Layer layer, Individual described, Map<Trait, List<String>> limits) {
        return solve(layer, List.of(), described, limits);
    }

    /** As {@link #solve}, for the layer that a token is in. For a TISSUE_SWAP, its sprite is shown if it can be. */
    public LayerSolution solveAt(Layer layer, Token token, Individual described) {
        for (Layer.Swap swap : layer.swaps()) {
            if (swap.sprite().token().equals(token)
                    && solve(layer, List.of(swap.when()), described, Map.of()) instanceof LayerSolution.Shown shown) {
                return shown;
            }
        }
        return solve(layer, described, Map.of());
    }

    private LayerSolution solve(
            Layer layer, List<Condition> extra, Individual described, Map<Trait, List<String>> limits) {
        Map<Trait, List<String>> all = new HashMap<>(limits);
        variant.use().individual().traits().forEach((trait, value) -> all.put(trait, List.of(value)));
        LayerGroup group = groups().stream()
                .filter(each -> each.layers().contains(layer))
                .findFirst()
                .orElseThrow();
        return new LayerSolver(generator, anatomy).solve(group, layer, extra, settled(described), all);
    }

    /** The layer that a token of this variant belongs to, or null. */
    public @Nullable Layer layerOf(@Nullable Token token) {
        if (set == null || token == null) {
            return null;
        }
        SyntaxTree tree = graphics.workspace().treeOf(token);
        for (int at = tree.indexOf(token); at >= 0; at--) {
            Token earlier = tree.tokens().get(at);
            Layer layer = set.layerWrittenIn(earlier);
            if (layer != null || !LayerSet.continuesLayer(earlier)) {
                return layer;
            }
        }
        return null;
    }

    /** The sprite of the token's layer if it has one, else the variant's first. */
    @Nullable
    SpriteRef mainSprite(@Nullable Token token) {
        if (variant instanceof SpriteVariant.Single single) {
            return single.sprite();
        }
        if (variant instanceof SpriteVariant.Stage stage) {
            return stage.cells().get(0).sprite();
        }
        return Optional.ofNullable(layerOf(token))
                .or(() -> visibilities(complete(Individual.PLAIN)).stream()
                        .filter(LayerVisibility::isDrawn)
                        .map(LayerVisibility::layer)
                        .findFirst())
                .map(Layer::sprite)
                .filter(sprite -> !sprite.line().isFilled())
                .orElse(null);
    }

    /** A boulder, a bar or a gem takes the colour of the material that it is the picture of. */
    public Picture picture(Individual individual) {
        ItemMaterial own = variant.owner().kind().equals("INORGANIC")
                ? graphics.materials().get(variant.owner().id())
                : null;
        return own == null ? paint(individual) : picture(own);
    }

    private Picture paint(Individual individual) {
        PicturePainter painter = new PicturePainter(graphics);
        if (set != null) {
            painter.layers(set, individual);
        } else if (variant instanceof SpriteVariant.Stage stage) {
            stage.cells().forEach(cell -> painter.sprite(cell.sprite(), cell.column(), cell.row(), null));
        } else if (variant instanceof SpriteVariant.Single single) {
            painter.sprite(single.sprite(), 0, 0, single.sprite().addsColor() ? anatomy.displayColor() : null);
        }
        return painter.picture();
    }
}
