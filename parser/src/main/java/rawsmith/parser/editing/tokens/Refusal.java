package rawsmith.parser.editing.tokens;

import java.util.EnumSet;
import java.util.Set;

/** An edit or a look-up that is not carried out. The message tells the user why, and what to do instead. */
public final class Refusal extends Exception {
    /** A way on that the message offers, and that each kind of caller spells differently. */
    public enum Remedy {
        NAME_A_PART,
        ADD_ANOTHER
    }

    private static final long serialVersionUID = 1;

    private final EnumSet<Remedy> remedies = EnumSet.noneOf(Remedy.class);

    Refusal(String message) {
        super(message);
    }

    Refusal(String message, Set<Remedy> remedies) {
        super(message);
        this.remedies.addAll(remedies);
    }

    public boolean offers(Remedy remedy) {
        return remedies.contains(remedy);
    }
}
