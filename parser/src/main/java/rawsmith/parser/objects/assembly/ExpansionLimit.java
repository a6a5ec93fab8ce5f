package rawsmith.parser.objects.assembly;

import java.util.Locale;

/** Thrown to abandon a creature whose copies and variations grow out of all proportion. */
final class ExpansionLimit extends Exception {
    static final int TOKENS_IN_A_CREATURE = 200_000;
    static final int CHARACTERS_IN_A_TOKEN = 100_000;
    static final long TOKENS_IN_ALL = 60_000_000;

    private static final long serialVersionUID = 1;

    ExpansionLimit(long limit, String unit) {
        super(String.format(Locale.ROOT, "the limit of %,d %s", limit, unit), null, false, false);
    }

    static void checkLength(long characters) throws ExpansionLimit {
        if (characters > CHARACTERS_IN_A_TOKEN) {
            throw new ExpansionLimit(CHARACTERS_IN_A_TOKEN, "characters in one token");
        }
    }
}
