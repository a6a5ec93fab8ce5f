package rawsmith.parser.objects.creature;

import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Which token each token of an object stands under, as the game sees it. Indexes are those of the reading. */
public final class TokenNesting {
    private final ScopedTokens reading;
    private final int root;

    public TokenNesting(RawObject object, ScopedTokens reading) {
        this.reading = reading;
        this.root = object.role() == TokenSpec.Role.MEMBER ? -1 : 0;
    }

    /** The index of the object's opening token; -1 for info.txt and loose tokens, which have none. */
    public int root() {
        return root;
    }

    /** The index of the token that opened a member's scope. */
    public int owner(int index) {
        return Math.max(root, reading.owner(index));
    }

    /** As {@link #owner}, but what is said of all castes is said of the object itself. */
    public int home(int index) {
        int owner = owner(index);
        return owner > root && selectsAllCastes(reading.token(owner)) ? root : owner;
    }

    public static boolean selectsAllCastes(Fields token) {
        return token.name().equals("SELECT_CASTE") && token.field(1).equals("ALL");
    }
}
