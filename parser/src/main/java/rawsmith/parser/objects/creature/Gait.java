package rawsmith.parser.objects.creature;

import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * A way of moving.
 *
 * @param type WALK, FLY, SWIM, CRAWL or CLIMB
 * @param speed the game's figure, in which lower is faster
 */
public record Gait(String type, String name, int speed, AssembledToken source) {
    static Gait read(AssembledToken token) {
        return new Gait(token.field(1), token.field(2), GameNumbers.readInt(token.field(3)), token);
    }
}
