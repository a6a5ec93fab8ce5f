package rawsmith.parser.mods.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a finding's text was meant to be: known already, or sought once and only if someone will read it. */
public final class Guess {
    private final boolean isSought;
    private @Nullable Supplier<@Nullable String> search;
    private @Nullable String result;

    private Guess(@Nullable Supplier<@Nullable String> search, @Nullable String result) {
        this.isSought = search != null;
        this.search = search;
        this.result = result;
    }

    static Guess known(String result) {
        return new Guess(null, result);
    }

    static Guess by(Supplier<@Nullable String> search) {
        return new Guess(search, null);
    }

    private synchronized @Nullable String get() {
        if (search != null) {
            result = search.get();
            search = null;
        }
        return result;
    }

    /** Lets the first search of a cause answer for all its places that hold the same text. */
    public static final class ByCause {
        private final Map<String, Guess> firsts = new HashMap<>();

        @Nullable
        String answer(Guess guess, String cause, String marked) {
            Guess first = guess.isSought ? firsts.putIfAbsent(cause.concat(marked), guess) : null;
            return (first != null ? first : guess).get();
        }
    }
}
