package rawsmith.parser.objects.meaning;

import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;

/** Says what the game makes of a field that should be a whole number and is not. */
final class MisreadNumberCheck {
    private MisreadNumberCheck() {}

    static Finding finding(Place place, TokenUse use, Argument argument) {
        String value = argument.value();
        if (GameNumbers.isInteger(value.trim())) {
            return Finding.info(
                            place,
                            Codes.MISREAD_NUMBER,
                            "The space beside this number does no harm, though beside a word it would.")
                    .suggesting(value.trim())
                    .withCertainFix(true)
                    .causedBy("spaces");
        }
        Finding misread = Finding.warning(
                place,
                Codes.MISREAD_NUMBER,
                "The game reads " + Quote.of(value) + " as " + GameNumbers.read(value) + ". "
                        + use.expected(argument.slot()));
        String digits = value.replace(",", "").replace("_", "").replace(" ", "");
        return GameNumbers.isInteger(digits) ? misread.didYouMean(digits) : use.guessWord(misread, argument);
    }
}
