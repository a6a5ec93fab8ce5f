package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Works out the name, size and layers of each of a caste's parts from the changes that were noted for it. */
final class BodyDetails {
    private final Caste caste;
    private final Creature creature;
    private final PartTree tree;
    private final int[] sizes;
    private final @Nullable AssembledToken[] sizeSources;
    private final List<List<TissueLayer>> layers = new ArrayList<>();

    BodyDetails(Caste caste, Creature creature) {
        this.caste = caste;
        this.creature = creature;
        tree = caste.body().parts();
        sizes = new int[tree.size()];
        sizeSources = new AssembledToken[tree.size()];
        for (int part = 0; part < tree.size(); part++) {
            Token size = tree.definition(part).size();
            if (size != null) {
                sizes[part] = GameNumbers.readInt(size.field(1));
                sizeSources[part] = AssembledToken.of(size);
            }
            layers.add(new ArrayList<>());
        }
        BodyChange.upTo(caste.lastChange).forEach(this::apply);
    }

    List<BodyPart> parts() {
        List<Token> glosses = glosses();
        List<BodyPart> parts = new ArrayList<>();
        for (int part = 0; part < tree.size(); part++) {
            PartDefinition definition = tree.definition(part);
            String name = definition.name();
            for (Token gloss : glosses) {
                name = (" " + name + " ")
                        .replace(" " + gloss.field(2) + " ", " " + gloss.field(3) + " ")
                        .strip();
            }
            parts.add(new BodyPart(
                    definition,
                    tree.parent(part),
                    name,
                    sizes[part],
                    sizeSources[part],
                    List.copyOf(layers.get(part))));
        }
        return parts;
    }

    private List<Token> glosses() {
        List<Token> glosses = new ArrayList<>();
        for (TokenGroup use : caste.groups("BODYGLOSS")) {
            for (String id : use.head().fieldsFrom(1)) {
                ObjectMeaning gloss = creature.lookup().find("BODYGLOSS", id);
                if (gloss != null) {
                    glosses.add(gloss.object().head());
                }
            }
        }
        return glosses;
    }

    private void apply(BodyChange change) {
        AssembledToken token = change.token();
        DetailPlan plan = change.plan();
        if (plan != null) {
            for (DetailPlan.Layer layer : plan.layers()) {
                int thickness = GameNumbers.readInt(DetailPlan.filled(layer.thickness(), token));
                lay(
                        change.body().select(layer.parts()),
                        new TissueLayer(layer.tissueIn(token), thickness, layer.source()));
            }
            plan.sizes().forEach(size -> resize(change.body(), size, DetailPlan.filled(size.field(3), token)));
            return;
        }
        switch (token.name()) {
            case "RELSIZE" -> resize(change.body(), token, token.field(3));
            case "TISSUE_LAYER", "TISSUE_LAYER_OVER", "TISSUE_LAYER_UNDER" ->
                lay(picked(change.body(), token), new TissueLayer(token.field(3), thicknessOf(token.field(3)), token));
            case "TL_RELATIVE_THICKNESS" ->
                replace(
                        change.layers(),
                        layer -> new TissueLayer(layer.tissue(), GameNumbers.readInt(token.field(1)), token));
            case "SET_LAYER_TISSUE" ->
                replace(change.layers(), layer -> new TissueLayer(token.field(1), layer.relativeThickness(), token));
            default -> {}
        }
    }

    private static BitSet picked(BodyState body, AssembledToken token) {
        PartSelector selector = PartSelector.at(token, 1);
        return selector == null ? new BitSet() : body.select(selector);
    }

    private void resize(BodyState body, AssembledToken token, String size) {
        picked(body, token).stream().forEach(part -> {
            sizes[part] = GameNumbers.readInt(size);
            sizeSources[part] = token;
        });
    }

    private void lay(BitSet parts, TissueLayer layer) {
        // Vanilla passes NONE for the bones of a creature that has none.
        if (!layer.tissue().equals("NONE")) {
            boolean under = layer.source().name().endsWith("_UNDER");
            parts.stream().mapToObj(layers::get).forEach(onPart -> onPart.add(under ? 0 : onPart.size(), layer));
        }
    }

    /** A layer that no plan gives a thickness has its tissue's. */
    private int thicknessOf(String tissue) {
        int thickness = 1;
        for (AssembledToken token : creature.tissues().getOrDefault(tissue, List.of())) {
            if (token.name().equals("RELATIVE_THICKNESS")) {
                thickness = GameNumbers.readInt(token.field(1));
            }
        }
        return thickness;
    }

    private void replace(@Nullable SelectedLayers selected, Function<TissueLayer, TissueLayer> change) {
        for (SelectedLayers step = selected; step != null; step = step.earlier()) {
            SelectedLayers these = step;
            these.parts().stream()
                    .mapToObj(layers::get)
                    .forEach(onPart ->
                            onPart.replaceAll(layer -> these.isOf(layer.tissue()) ? change.apply(layer) : layer));
        }
    }
}
