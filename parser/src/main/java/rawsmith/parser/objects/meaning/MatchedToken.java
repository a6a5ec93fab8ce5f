package rawsmith.parser.objects.meaning;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;

/** A token's arguments and whether they are all sound. Most tokens stand many times over, so recent ones are kept. */
final class MatchedToken {
    // A race on this only costs a second match, since what it holds is immutable.
    private static final @Nullable MatchedToken[] RECENT = new MatchedToken[1 << 15];
    private static final int LONGEST_KEPT = 200;

    final Match match;
    final boolean sound;

    /** Whether any argument is an ID, carries a token, or could have been an ID. */
    final boolean concernsIds;

    private final TokenSpec spec;
    private final String text;
    private final Placeholders placeholders;
    private final GameVersion version;

    private MatchedToken(
            TokenSpec spec, AssembledToken token, String text, Placeholders placeholders, GameVersion version) {
        this.spec = spec;
        this.text = text;
        this.placeholders = placeholders;
        this.version = version;
        match = Match.of(spec, token, placeholders, version);
        sound = ArgumentChecks.isSound(spec, match, version);
        boolean ids = false;
        for (int i = 0; !ids && i < match.arguments().size(); i++) {
            Argument argument = match.arguments().get(i);
            ids = argument.type() instanceof ValueType.Id
                    || argument.type() == ValueType.Plain.TOKEN
                    || argument.slot().types().size() > 1;
        }
        concernsIds = ids;
    }

    static MatchedToken of(TokenSpec spec, AssembledToken token, Placeholders placeholders, GameVersion version) {
        String text = token.text();
        int hash = text.hashCode();
        int slot = (hash ^ (hash >>> 15)) & (RECENT.length - 1);
        MatchedToken recent = RECENT[slot];
        if (recent != null
                && recent.spec.equals(spec)
                && recent.placeholders == placeholders
                && recent.version == version
                && recent.text.equals(text)) {
            return recent;
        }
        MatchedToken made = new MatchedToken(spec, token, text, placeholders, version);
        if (text.length() <= LONGEST_KEPT) {
            RECENT[slot] = made;
        }
        return made;
    }
}
