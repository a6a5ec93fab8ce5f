package rawsmith.parser.checks.world;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Looks up an object's tokens by name and by scope. */
final class TokenLookup {
    private TokenLookup() {}

    /** The tokens whose scope the token at that index opened. */
    static List<Token> under(ScopedTokens reading, int index) {
        List<Token> members = new ArrayList<>();
        for (int i = index + 1; i < reading.size(); i++) {
            if (reading.owner(i) == index) {
                members.add(reading.token(i).source());
            }
        }
        return members;
    }

    /** Whether every token is known. An unknown one may be the very token that seems to be missing, misspelt. */
    static boolean areAllKnown(ScopedTokens reading) {
        for (int i = 0; i < reading.size(); i++) {
            if (reading.spec(i) == null) {
                return false;
            }
        }
        return true;
    }
}
