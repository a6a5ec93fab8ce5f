package rawsmith.parser.checks.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;

/** The tokens that reach one caste, material, reagent or other section, its opening token first. */
final class TokenSet {
    /** Below this, going through the tokens is quicker than making an index of them. */
    private static final int FEW = 16;

    final FixedList<AssembledToken> tokens;

    /** False if tokens may be missing from it, so that none can be said to be absent. */
    final boolean whole;

    /** The caste that it stands for, if it does. */
    final @Nullable Caste caste;

    /** By a hash of the name, one more than the index of the last such token. */
    private int @Nullable [] lastByHash;

    /** For each token, one more than the index of the one before it with that hash. */
    private final int[] earlier;

    private @Nullable Map<String, List<AssembledToken>> byName;

    TokenSet(List<AssembledToken> tokens, boolean whole, @Nullable Caste caste) {
        this.tokens = FixedList.copyOf(tokens);
        this.whole = whole;
        this.caste = caste;
        earlier = new int[tokens.size() < FEW ? 0 : tokens.size()];
    }

    /** Those with the name, in order. */
    List<AssembledToken> named(String name) {
        if (byName == null) byName = new HashMap<>();
        List<AssembledToken> found = byName.get(name);
        if (found == null) {
            found = new ArrayList<>();
            for (int i = lastIndex(name); i >= 0; i = indexBefore(i)) {
                if (tokens.get(i).name().equals(name)) found.add(tokens.get(i));
            }
            Collections.reverse(found);
            byName.put(name, found);
        }
        return found;
    }

    boolean contains(AssembledToken token) {
        for (int i = lastIndex(token.name()); i >= 0; i = indexBefore(i)) {
            if (tokens.get(i).equals(token)) return true;
        }
        return false;
    }

    /** The last with the name, which is the one that counts; null if there is none. */
    @Nullable
    AssembledToken last(String name) {
        for (int i = lastIndex(name); i >= 0; i = indexBefore(i)) {
            if (tokens.get(i).name().equals(name)) return tokens.get(i);
        }
        return null;
    }

    /** A token that matches; null if none does. */
    @Nullable
    AssembledToken find(TokenPattern pattern) {
        if (tokens.size() < FEW) {
            for (int i = tokens.size() - 1; i >= 0; i--) {
                if (pattern.matches(tokens.get(i))) return tokens.get(i);
            }
            return null;
        }
        for (String name : pattern.names()) {
            for (int i = lastIndex(name); i >= 0; i = indexBefore(i)) {
                if (tokens.get(i).name().equals(name) && pattern.matches(tokens.get(i))) return tokens.get(i);
            }
        }
        return null;
    }

    /** Where to start going back through the tokens that may have a name. */
    private int lastIndex(String name) {
        if (tokens.size() < FEW) return tokens.size() - 1;
        if (lastByHash == null) {
            lastByHash = new int[Integer.highestOneBit(tokens.size()) * 2];
            for (int i = 0; i < earlier.length; i++) {
                int slot = tokens.get(i).name().hashCode() & (lastByHash.length - 1);
                earlier[i] = lastByHash[slot];
                lastByHash[slot] = i + 1;
            }
        }
        return lastByHash[name.hashCode() & (lastByHash.length - 1)] - 1;
    }

    private int indexBefore(int index) {
        return (tokens.size() < FEW ? index : earlier[index]) - 1;
    }
}
