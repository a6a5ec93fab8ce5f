package rawsmith.parser.objects.meaning;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.syntax.Token;

/** A run of tokens with what each one is and which token it stands under. Immutable. */
public final class ScopedTokens {
    private final FixedList<AssembledToken> tokens;
    private final @Nullable TokenSpec[] specs;
    private final int[] owners;
    private final byte[] depths;
    private final Set<Integer> misplaced;
    private final Placeholders placeholders;
    private final GameVersion version;

    /** Reads tokens from the start of an object, or loose ones. See {@link ScopeWalker} for the scopes. */
    public ScopedTokens(
            List<AssembledToken> tokens, Scope fileScope, @Nullable Scope objectScope, GameVersion version) {
        this.tokens = FixedList.copyOf(tokens);
        this.version = version;
        specs = new TokenSpec[tokens.size()];
        owners = new int[specs.length];
        depths = new byte[specs.length];
        ScopeWalker walker = new ScopeWalker(fileScope, objectScope, version);
        Set<Integer> strays = new TreeSet<>();
        for (int i = 0; i < specs.length; i++) {
            if (walker.next(token(i)) == ScopeWalker.Fit.MISPLACED) {
                strays.add(i);
            }
            specs[i] = walker.spec();
            owners[i] = walker.owner();
            depths[i] = (byte) walker.depth();
        }
        misplaced = strays.isEmpty() ? Set.of() : Collections.unmodifiableSet(strays);
        TokenSpec first = specs.length == 0 ? null : specs[0];
        Scope scope = objectScope != null || first == null ? objectScope : first.opens();
        placeholders = scope == null ? Placeholders.NONE : scope.placeholders();
    }

    public int size() {
        return specs.length;
    }

    public AssembledToken token(int index) {
        return tokens.get(index);
    }

    /** The schema's entry for a token; null if it is unknown. */
    public @Nullable TokenSpec spec(int index) {
        return specs[index];
    }

    /** The index of the token that opened this one's scope: 0 for a plain member, -1 for the opening token. */
    public int owner(int index) {
        return owners[index];
    }

    /** 0 for the opening token, 1 for a plain member, 2 under that, and so on. */
    public int depth(int index) {
        return depths[index];
    }

    /** The indices of tokens that came before anything had opened their scope. */
    public Set<Integer> misplaced() {
        return misplaced;
    }

    /** A token's arguments; none if the token is unknown. */
    public Match match(int index) {
        TokenSpec spec = specs[index];
        return spec == null ? new Match(List.of(), null, -1) : match(spec, tokens.get(index));
    }

    /** Matches any fields as they would be matched in this object. */
    public Match match(TokenSpec spec, Fields fields) {
        return Match.of(spec, fields, placeholders, version);
    }

    /** The first index whose token was written as that one, or -1. */
    public int indexOf(Token source) {
        for (int i = 0; i < specs.length; i++) {
            if (tokens.get(i).source().equals(source)) {
                return i;
            }
        }
        return -1;
    }

    public Placeholders placeholders() {
        return placeholders;
    }

    public GameVersion version() {
        return version;
    }
}
