package rawsmith.parser.objects.graphics.solver;

import java.util.List;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.syntax.Token;

/** Who has a layer drawn, or why nobody has. */
public sealed interface LayerSolution {
    /** The description that was given, changed as little as possible */
    record Shown(Individual described) implements LayerSolution {}

    /**
     * Nobody has it drawn.
     *
     * @param reason a clause that names what is in the way
     * @param cause the token to go to for it
     * @param earlier the earlier layers that hide it between them; none if its own conditions are the cause
     * @param certain false if the search was given up before every case had been tried
     */
    record Blocked(String reason, Token cause, List<Layer> earlier, boolean certain) implements LayerSolution {}
}
