package rawsmith.parser.editing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.CarriedToken;
import rawsmith.parser.syntax.Token;

/**
 * One token as written, held against the schema.
 *
 * @param nameField where the name is: 0, or later for the token that a CV_NEW_TAG carries
 * @param spec null if the token is unknown
 * @param depth 0 for an opening token, 1 for a plain member, and so on
 */
public record TokenMeaning(
        Token token,
        int nameField,
        @Nullable TokenSpec spec,
        Match match,
        int depth,
        Placeholders placeholders,
        GameVersion version) {
    static TokenMeaning of(
            Token token,
            int nameField,
            @Nullable TokenSpec spec,
            int depth,
            Placeholders placeholders,
            GameVersion version) {
        Match match = spec == null
                ? new Match(List.of(), null, -1)
                : Match.of(spec, AssembledToken.of(token).carried(nameField), placeholders, version);
        return new TokenMeaning(token, nameField, spec, match, depth, placeholders, version);
    }

    /** This, or the carried token if the field is a part of one. */
    public TokenMeaning around(int field) {
        Argument argument = argumentAt(field);
        if (argument == null || !CarriedToken.startsAt(argument) || nameField > 0) {
            return this;
        }
        return of(
                token,
                argument.field(),
                CarriedToken.of(AssembledToken.of(token), argument, version).spec(),
                depth,
                Placeholders.VARIATION,
                version);
    }

    /** The argument in a field of the written token, or null. */
    public @Nullable Argument argumentAt(int field) {
        return match.at(field - nameField);
    }
}
