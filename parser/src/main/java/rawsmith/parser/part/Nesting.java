package rawsmith.parser.part;

import java.util.HashMap;
import java.util.Map;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.schema.Fields;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.TokenSpec;

/** Which token each token of an object stands under, as the game sees it. Indexes are those of the reading. */
public final class Nesting {
    private final Reading reading;
    private final int root;
    private final int[] owners;

    public Nesting(RawObject object, Reading reading) {
        this.reading = reading;
        this.root = object.role() == TokenSpec.Role.MEMBER ? -1 : 0;
        this.owners = new int[reading.size()];
        Map<Scope, Integer> lastOpened = new HashMap<>();
        for (int i = 0; i < owners.length; i++) {
            TokenSpec spec = reading.spec(i);
            owners[i] = i > root ? Math.max(root, reading.owner(i)) : -1;
            if (spec == null || i == root) continue;
            // A creature takes caste tokens itself only until a caste is selected, whatever comes between.
            if (owners[i] == root) owners[i] = lastOpened.getOrDefault(spec.scope(), root);
            if (spec.opens() != null) lastOpened.put(spec.opens(), i);
        }
    }

    /** The index of the object's opening token; -1 for info.txt and loose tokens, which have none. */
    public int root() {
        return root;
    }

    /** The index of the token that opened this one's scope. */
    public int owner(int index) {
        return owners[index];
    }

    /** As {@link #owner}, but what is said of all castes is said of the object itself. */
    public int home(int index) {
        int owner = owners[index];
        return owner > root && selectsAllCastes(reading.token(owner)) ? root : owner;
    }

    public static boolean selectsAllCastes(Fields token) {
        return token.name().equals("SELECT_CASTE") && token.field(1).equals("ALL");
    }
}
