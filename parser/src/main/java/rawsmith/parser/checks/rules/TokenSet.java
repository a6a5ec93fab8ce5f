package rawsmith.parser.checks.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;

/** The tokens that reach one caste, material, reagent or other section, its opening token first. */
final class TokenSet {
    /** Below this, going through the tokens is quicker than making an index of them. */
    private static final int FEW = 16;

    final List<AssembledToken> tokens;

    /** False if tokens may be missing from it, so that none can be said to be absent. */
    final boolean whole;

    /** The caste that it stands for, if it does. */
    final @Nullable Caste caste;

    private @Nullable Map<String, List<AssembledToken>> byName;

    TokenSet(List<AssembledToken> tokens, boolean whole, @Nullable Caste caste) {
        this.tokens = tokens;
        this.whole = whole;
        this.caste = caste;
    }

    /** Those with the name, in order. */
    List<AssembledToken> named(String name) {
        if (byName == null) {
            byName = new HashMap<>(tokens.size() * 2);
            for (AssembledToken token : tokens) {
                byName.computeIfAbsent(token.name(), unused -> new ArrayList<>(2))
                        .add(token);
            }
        }
        return byName.getOrDefault(name, List.of());
    }

    /** The last with the name, which is the one that counts; null if there is none. */
    @Nullable
    AssembledToken last(String name) {
        List<AssembledToken> all = named(name);
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    /** A token that matches; null if none does. */
    @Nullable
    AssembledToken find(TokenPattern pattern) {
        if (tokens.size() < FEW) return lastMatch(tokens, pattern);
        for (String name : pattern.names()) {
            AssembledToken found = lastMatch(named(name), pattern);
            if (found != null) return found;
        }
        return null;
    }

    private static @Nullable AssembledToken lastMatch(List<AssembledToken> among, TokenPattern pattern) {
        for (int i = among.size() - 1; i >= 0; i--) {
            if (pattern.matches(among.get(i))) return among.get(i);
        }
        return null;
    }
}
