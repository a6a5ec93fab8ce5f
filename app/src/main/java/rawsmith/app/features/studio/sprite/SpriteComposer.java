package rawsmith.app.features.studio.sprite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpritePalette;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Scene;

/** Works out what the Sprite tab shows, in the background. It keeps what the next caret can use again, so one run at a time. */
final class SpriteComposer {
    static final int CROWD = 24;

    /** One run's result. Both are null where the caret is on nothing that has a sprite. */
    record Outcome(SpriteIndex.@Nullable Focus focus, @Nullable SpriteTabState state) {
        static final Outcome NONE = new Outcome(null, null);
    }

    /**
     * One run's inputs.
     *
     * @param edition changes whenever an image does
     */
    record Request(
            @Nullable AnalysedCaret caret, Outcome before, SpriteWishes wishes, ColorScheme colors, long edition) {}

    private final ImageSource images;
    private @Nullable SpriteIndex sprites;
    private @Nullable PreparedSprite prepared;
    private List<SpritePalette> palettes = List.of();
    private List<Object> crowdInputs = List.of();
    private List<SpriteTabState.Sample> crowd = List.of();

    SpriteComposer(ImageSource images) {
        this.images = images;
    }

    Outcome compose(Request request) {
        AnalysedCaret caret = request.caret();
        SpriteIndex index =
                caret == null ? null : SpriteIndex.of(caret.analysis().meanings(), sprites);
        if (!Objects.equals(index, sprites)) {
            sprites = index;
            prepared = null;
            palettes = List.of();
            crowdInputs = List.of();
            crowd = List.of();
        }
        if (caret == null || index == null) {
            return Outcome.NONE;
        }
        SpriteTabState before = request.before().state();
        SpriteIndex.Focus focus = index.inPalette(caret.path(), caret.offset());
        if (focus == null) {
            focus = index.at(caret.path(), caret.offset(), before == null ? null : before.variant());
        }
        return focus == null ? Outcome.NONE : new Outcome(focus, stateOf(index, focus, request));
    }

    private SpriteTabState stateOf(SpriteIndex index, SpriteIndex.Focus focus, Request request) {
        SpriteWishes wishes = request.wishes().carriedOver(request.before().focus(), focus);
        List<SpriteVariant> variants = index.variantsOf(focus.variant().owner());
        SpriteVariant variant = wishes.pinned() >= 0 && wishes.pinned() < variants.size()
                ? variants.get(wishes.pinned())
                : focus.variant();
        PreparedSprite sprite = prepare(index, variant);
        Token token = focus.token();
        Layer layer = sprite.layerOf(token);
        LayerSolution solution = layer == null || token == null || layer.token().equals(wishes.unsolved())
                ? null
                : sprite.solveAt(layer, token, wishes.described());
        Individual described = solution instanceof LayerSolution.Shown shown ? shown.described() : wishes.described();
        Individual individual = sprite.complete(described);

        Map<String, ItemMaterial> materials =
                variant.owner().takesMaterial() || !individual.items().isEmpty()
                        ? index.graphics().materials()
                        : Map.of();
        ItemMaterial material = variant.owner().takesMaterial() ? materials.get(wishes.material()) : null;
        Picture picture = material == null ? sprite.picture(individual) : sprite.picture(material);
        SpritePalette caretPalette = palettes.stream()
                .filter(palette -> token != null && palette.lines().contains(token))
                .findFirst()
                .orElse(null);
        SceneBuilder scenes = new SceneBuilder(images, request.colors());
        Drawing drawing =
                scenes.draw(recolored(picture, wishes.row() == null ? rowOnLine(caretPalette, token) : wishes.row()));

        List<LayerVisibility> visibilities = sprite.visibilities(individual);
        CaretLayer atCaret = visibilities.stream()
                .filter(visibility -> visibility.layer().equals(layer))
                .findFirst()
                .map(visibility -> CaretLayer.of(visibility, solution, sprite.complete(wishes.described()), drawing))
                .orElse(null);
        shuffle(sprite, wishes.seed(), scenes, request);
        Set<Path> files = new HashSet<>(picture.images());
        palettes.forEach(palette -> files.add(palette.image()));
        crowd.forEach(sample -> files.addAll(sample.images()));
        return new SpriteTabState(
                variant,
                variants,
                described,
                drawing,
                IndividualRows.of(sprite, individual, materials),
                visibilities,
                atCaret,
                palettes.stream()
                        .map(palette -> ShownPalette.read(palette, images))
                        .toList(),
                caretPalette == null ? "" : caretPalette.id(),
                variant.owner().takesMaterial() && !palettes.isEmpty() ? List.copyOf(materials.values()) : List.of(),
                wishes,
                crowd,
                files);
    }

    private PreparedSprite prepare(SpriteIndex index, SpriteVariant variant) {
        if (prepared == null || !prepared.variant().equals(variant)) {
            prepared = index.graphics().prepare(variant);
            palettes = prepared.palettes();
        }
        return prepared;
    }

    /** With the caret on a PALETTE_COLOR, the figure is drawn in that colour. */
    private static SpriteWishes.@Nullable Row rowOnLine(@Nullable SpritePalette palette, @Nullable Token token) {
        return palette == null || token == null || !token.name().equals("PALETTE_COLOR")
                ? null
                : new SpriteWishes.Row(palette.id(), GameNumbers.readInt(token.field(2)));
    }

    private Picture recolored(Picture picture, SpriteWishes.@Nullable Row row) {
        return row == null
                ? picture
                : palettes.stream()
                        .filter(palette -> palette.id().equals(row.palette()))
                        .findFirst()
                        .map(palette -> palette.recolor(picture, row.number()))
                        .orElse(picture);
    }

    private void shuffle(PreparedSprite sprite, @Nullable Long seed, SceneBuilder scenes, Request request) {
        List<Object> inputs = seed == null || !sprite.isLayered()
                ? List.of()
                : List.of(sprite, seed, request.colors(), request.edition());
        if (inputs.equals(crowdInputs)) {
            return;
        }
        List<SpriteTabState.Sample> samples = new ArrayList<>();
        Random random = new Random(seed == null ? 0 : seed);
        for (int count = 0; !inputs.isEmpty() && count < CROWD; count++) {
            Individual individual = sprite.random(random);
            Picture picture = sprite.picture(individual);
            Scene scene = scenes.draw(picture).scene();
            if (scene != null) {
                samples.add(new SpriteTabState.Sample(individual, SmallPictures.of(scene), picture.images()));
            }
        }
        crowdInputs = inputs;
        crowd = samples;
    }
}
