package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.IndividualGenerator;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.LayerSetOptions;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;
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

    public LayerSetOptions options() {
        return options;
    }

    /** The individual described, made to fit the variant's use and completed with what suits the creature. */
    public Individual complete(Individual described) {
        Individual settled = new Individual(variant.use().individual().traits(), described.items());
        return generator.complete(settled.over(described));
    }

    public Individual random(Random random) {
        return generator.random(variant.use().individual(), random);
    }

    /** What becomes of each layer; none if the variant has no layers. */
    public List<LayerVisibility> visibilities(Individual individual) {
        return set == null ? List.of() : set.evaluate(individual);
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

    public Picture picture(Individual individual) {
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
