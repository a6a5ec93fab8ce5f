package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/** Reads one layer set. Nothing closes a layer but the next one, and a group needs no END_LAYER_GROUP. */
final class LayerSetReader {
    private static final int MOST_FIELDS = 256;

    private final Token opener;
    private final Map<String, PaletteImage> palettes = new LinkedHashMap<>();
    private final List<LayerGroup> groups = new ArrayList<>();
    private final List<Token> strayConditions = new ArrayList<>();
    private final List<Token> uses = new ArrayList<>();
    private final List<Token> skippedUses = new ArrayList<>();
    private int templateTokens;
    private @Nullable Token use;

    private @Nullable PaletteImage palette;
    private @Nullable OpenGroup group;
    private @Nullable OpenLayer layer;
    /** What the next condition belongs to: the open layer, or the group after an LG_CONDITION_BP. */
    private @Nullable ConditionReader conditions;

    private static final class OpenGroup {
        final ConditionReader conditions = new ConditionReader();
        final List<Layer> layers = new ArrayList<>();

        @Nullable
        ExpandedToken refusal;

        int right;
        int down;
    }

    private static final class OpenLayer {
        final ExpandedToken line;
        final ConditionReader conditions = new ConditionReader();
        final List<ExpandedToken> paletteUses = new ArrayList<>();
        boolean usesItemPalette;

        OpenLayer(ExpandedToken line) {
            this.line = line;
        }
    }

    LayerSetReader(Token opener) {
        this.opener = opener;
    }

    LayerSet read(List<Token> body, LayerSet.Templates templates) {
        for (int at = 0; at < body.size(); at++) {
            Token token = body.get(at);
            if (token.name().equals(LayerSet.TEMPLATE_USE)) {
                uses.add(token);
                expand(token, templates.body(token.field(1)), argumentsAfter(body, at));
            } else {
                read(ExpandedToken.of(token));
            }
        }
        endGroup();
        return new LayerSet(opener, palettes, groups, strayConditions, uses, skippedUses);
    }

    private static Map<String, Token> argumentsAfter(List<Token> body, int call) {
        Map<String, Token> arguments = new HashMap<>();
        for (int at = call + 1; at < body.size() && !body.get(at).name().equals(LayerSet.TEMPLATE_USE); at++) {
            if (body.get(at).name().startsWith(ExpandedToken.PLACEHOLDER)) {
                arguments.put(body.get(at).name(), body.get(at));
            }
        }
        return arguments;
    }

    /** A use within a template is not followed, so expansion cannot loop. */
    private void expand(Token call, List<Token> template, Map<String, Token> arguments) {
        if (template.size() > LayerSet.MOST_TEMPLATE_TOKENS - templateTokens) {
            skippedUses.add(call);
            return;
        }
        templateTokens += template.size();
        endGroup();
        use = call;
        for (Token token : template) {
            // A dropped group's layers are listed, but their conditions are never asked, and they are most of a
            // template.
            if (group == null || group.refusal == null || !LayerSet.continuesLayer(token)) {
                read(ExpandedToken.filled(token, arguments, MOST_FIELDS));
            }
        }
        endGroup();
        use = null;
    }

    private void read(ExpandedToken line) {
        switch (line.name()) {
            case "LAYER" -> {
                endLayer();
                layer = new OpenLayer(line);
                conditions = layer.conditions;
            }
            case "LAYER_GROUP" -> {
                endGroup();
                group = new OpenGroup();
            }
            case "END_LAYER_GROUP" -> endGroup();
            case "LG_CONDITION_BP", "LG_PERMITTED", "LG_OFFSET" -> readGroupLine(line);
            case "LS_PALETTE" -> keep(PaletteImage.ofLayerSet(line.token()));
            case "LS_PALETTE_FILE", "LS_PALETTE_DEFAULT" -> readPaletteLine(line);
            default -> readLayerLine(line);
        }
    }

    private void readGroupLine(ExpandedToken line) {
        if (line.name().equals("LG_CONDITION_BP")) {
            conditions = group == null ? null : group.conditions;
            if (conditions != null) {
                conditions.read(line);
            } else if (use == null) {
                strayConditions.add(line.token());
            }
        } else if (group != null && line.name().equals("LG_PERMITTED")) {
            group.refusal = line.field(1).equals("YES") ? null : line;
        } else if (group != null) {
            group.right = line.numberOr(1, 0);
            group.down = line.numberOr(2, 0);
        }
    }

    private void readPaletteLine(ExpandedToken line) {
        if (palette != null) {
            keep(palette.with(line));
        }
    }

    private void keep(PaletteImage changed) {
        palette = changed;
        palettes.put(changed.id(), changed);
    }

    private void readLayerLine(ExpandedToken line) {
        if (layer != null && line.name().equals("USE_PALETTE")) {
            layer.paletteUses.add(line);
        } else if (layer != null && line.name().equals("USE_STANDARD_PALETTE_FROM_ITEM")) {
            layer.usesItemPalette = true;
        } else if (conditions != null) {
            conditions.read(line);
        }
    }

    private void endLayer() {
        if (layer != null) {
            Layer done = new Layer(
                    layer.line,
                    SpriteRef.read(layer.line, 2, SpriteRef.Form.CELL_OR_LARGE),
                    layer.conditions.conditions(),
                    layer.conditions.isUnderstood(),
                    layer.conditions.swaps(),
                    layer.paletteUses,
                    layer.usesItemPalette);
            if (group == null) {
                groups.add(new LayerGroup(use, List.of(), null, 0, 0, List.of(done)));
            } else {
                group.layers.add(done);
            }
        }
        layer = null;
        conditions = null;
    }

    private void endGroup() {
        endLayer();
        if (group != null) {
            groups.add(new LayerGroup(
                    use, group.conditions.conditions(), group.refusal, group.right, group.down, group.layers));
        }
        group = null;
    }
}
