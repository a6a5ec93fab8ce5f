package rawsmith.parser.check.world;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.syntax.Token;

/** Searches in a run of tokens. */
final class Tokens {
    private Tokens() {}

    /** The last token of that name, which is the one that counts; null if there is none. */
    static @Nullable Token last(List<Token> tokens, String name) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            if (tokens.get(i).name().equals(name)) {
                return tokens.get(i);
            }
        }
        return null;
    }

    static boolean has(List<Token> tokens, String name) {
        return last(tokens, name) != null;
    }

    /** The tokens whose scope the token at that index opened. */
    static List<Token> under(Reading reading, int index) {
        List<Token> members = new ArrayList<>();
        for (int i = index + 1; i < reading.size(); i++) {
            if (reading.owner(i) == index) {
                members.add(reading.token(i).source());
            }
        }
        return members;
    }

    /** Whether every token is known. An unknown one may be the very token that seems to be missing, misspelt. */
    static boolean areAllKnown(Reading reading) {
        for (int i = 0; i < reading.size(); i++) {
            if (reading.spec(i) == null) {
                return false;
            }
        }
        return true;
    }
}
