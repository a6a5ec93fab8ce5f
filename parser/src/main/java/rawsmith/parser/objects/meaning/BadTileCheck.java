package rawsmith.parser.objects.meaning;

import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;

/** Says what is wrong with a tile argument. */
final class BadTileCheck {
    private static final String QUOTES = "'\"`\u00b4\u2018\u2019\u201c\u201d";

    private BadTileCheck() {}

    /** A character that CP437 lacks is left to the check of the file's encoding. */
    static boolean isSound(String value) {
        return GameNumbers.isTileLiteral(value) || GameNumbers.tile(value) >= 0;
    }

    static Finding finding(Place place, Fields token, int field) {
        String value = token.field(field);
        // The field reader knows no quotes, so it cuts ':' and ']' apart.
        if (value.equals("'")) {
            boolean colon = token.field(field + 1).equals("'");
            return Finding.warning(
                    place,
                    Codes.BAD_TILE,
                    "A colon or a closing bracket cannot be written between apostrophes. Write its number, "
                            + (colon ? "58." : "93 for the bracket."));
        }
        String message = Quote.of(value)
                + " is not a tile. Write a number from 0 to 255, or one character between plain apostrophes.";
        boolean quoted =
                value.length() == 3 && QUOTES.indexOf(value.charAt(0)) >= 0 && QUOTES.indexOf(value.charAt(2)) >= 0;
        String guess = value.length() == 1 || quoted
                ? "'" + value.charAt(value.length() / 2) + "'"
                : isSound(value.strip()) ? value.strip() : null;
        return Finding.warning(place, Codes.BAD_TILE, message).didYouMean(guess);
    }
}
