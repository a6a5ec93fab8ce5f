package rawsmith.parser.checks.holes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.syntax.Token;

/**
 * Something that individuals of a creature can be or wear, and that its layers do not draw.
 *
 * @param subject a few words for it, such as "SKIN colour PALE_PINK"
 * @param source the line of the entity or creature that brings it about
 * @param anchor the line of the graphics to mark if the source is the game's
 * @param lacking an individual who has the hole
 * @param whole a similar individual who is drawn as meant; null if there is none
 * @param item the item that is not drawn, if the hole is that
 */
public record Hole(
        ProblemCode code,
        String creature,
        String subject,
        String message,
        Place source,
        Token anchor,
        Sample lacking,
        @Nullable Sample whole,
        @Nullable Item item) {
    private static final int MOST_LISTED = 8;

    /**
     * An individual, and the sprite that the game draws it with.
     *
     * @param variant null if it has no sprite
     */
    public record Sample(String caption, @Nullable SpriteVariant variant, Individual individual) {}

    /** Such as "A, B and C", with a count in place of the end of a long list. */
    static String listed(List<String> words) {
        int last = words.size() - 1;
        if (last > MOST_LISTED) {
            return String.join(", ", words.subList(0, MOST_LISTED)) + " and " + (words.size() - MOST_LISTED) + " more";
        }
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
