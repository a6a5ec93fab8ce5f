package rawsmith.parser.objects.graphics.layer;

import rawsmith.parser.syntax.Token;

/**
 * Whether a layer is drawn for one individual.
 *
 * @param cause the condition that failed, the layer that won, or the token whose sprite is drawn
 */
public record LayerVisibility(LayerGroup group, Layer layer, Outcome outcome, String reason, Token cause) {
    /** What became of the layer. */
    public enum Outcome {
        DRAWN,
        /** One of its conditions, or of its group's, does not hold. */
        FAILED,
        /** Its conditions hold, but so do those of an earlier layer of its group. */
        BEATEN
    }

    public boolean isDrawn() {
        return outcome == Outcome.DRAWN;
    }
}
