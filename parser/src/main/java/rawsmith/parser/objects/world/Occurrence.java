package rawsmith.parser.objects.world;

import java.util.List;

/**
 * How a creature, plant, stone or item comes to be in a world.
 *
 * @param ways each way in which it does
 * @param obstacles why a way that its tokens ask for fails
 */
public record Occurrence(List<Fact> ways, List<Fact> obstacles) {
    public boolean isNowhere() {
        return ways.isEmpty();
    }
}
