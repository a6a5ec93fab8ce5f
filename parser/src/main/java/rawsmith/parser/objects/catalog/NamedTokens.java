package rawsmith.parser.objects.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;

/** Searches a run of tokens by name. */
public final class NamedTokens {
    private NamedTokens() {}

    /** The last token of that name, which is the one that counts; null if there is none. */
    public static @Nullable Token last(List<Token> tokens, String name) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            if (tokens.get(i).name().equals(name)) {
                return tokens.get(i);
            }
        }
        return null;
    }

    public static boolean has(List<Token> tokens, String name) {
        return last(tokens, name) != null;
    }
}
