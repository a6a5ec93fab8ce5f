package rawsmith.parser.objects.graphics.solver;

import java.util.ArrayList;
import java.util.List;

/** One answer of the form that the search may change. Compared by identity. */
final class Unknown {
    private final List<String> values = new ArrayList<>();
    private final int cost;

    Unknown(String present, int cost) {
        this.cost = cost;
        values.add(present);
    }

    /** Adds a value to try after the earlier ones. All must be offered before a formula is tested. */
    void offer(String value) {
        if (!values.contains(value)) {
            values.add(value);
        }
    }

    /** The present value first. */
    List<String> values() {
        return values;
    }

    /** What it costs to give up the present value. */
    int cost() {
        return cost;
    }
}
