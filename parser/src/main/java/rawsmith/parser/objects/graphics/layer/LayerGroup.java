package rawsmith.parser.objects.graphics.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.syntax.Token;

/**
 * Layers of which at most one is drawn. A layer outside any group is a group of its own.
 *
 * @param use the USE_LAYER_SET_TEMPLATE that brought the group in, or null
 * @param refusal the LG_PERMITTED that drops the group, or null
 * @param right how far the group is shifted, in pixels
 */
public record LayerGroup(
        @Nullable Token use,
        List<Condition> conditions,
        @Nullable ExpandedToken refusal,
        int right,
        int down,
        List<Layer> layers) {}
