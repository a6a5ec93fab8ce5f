package rawsmith.parser.editing.overview.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Turns the game's keywords and numbers into plain words. */
public final class Wording {
    private static final Pattern KEYWORD = Pattern.compile("[A-Z]{2,}");

    private Wording() {}

    /** BATTLE_AXE becomes "battle axe". */
    public static String of(String keyword) {
        return keyword.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String withArticle(String noun) {
        return (noun.isEmpty() || "aeiouAEIOU".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
    }

    /** The words that are not empty, with spaces between. */
    public static String spaced(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }

    /** The number in a field, as the game reads it; the default if there is no token. */
    public static long number(@Nullable Fields token, int field, long usual) {
        return token == null ? usual : GameNumbers.readInt(token.field(field));
    }

    public static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** "3 to 5" from a token's first two arguments, or "3" if they are alike. */
    public static String range(Fields token) {
        long least = number(token, 1, 0);
        long most = token.fieldCount() > 2 ? number(token, 2, 0) : least;
        return least == most ? whole(least) : whole(least) + " to " + whole(most);
    }

    public static String bodyMass(double size) {
        return RealUnits.mass(RealUnits.bodyKilograms(size));
    }

    /** The start of a schema's description, to stand in a list; the keyword's words if it speaks of other tokens. */
    public static String gist(String description, String keyword) {
        String first = description.split("[.;:]( |$)", 2)[0].replaceFirst("^It ", "");
        if (first.isEmpty() || KEYWORD.matcher(first).find()) {
            return of(keyword);
        }
        return Character.toLowerCase(first.charAt(0)) + first.substring(1);
    }

    /** What the schema says of each token that takes no argument and stands in one group of a scope. */
    public static List<Phrase> flags(List<AssembledToken> tokens, String scope, String group) {
        List<Phrase> phrases = new ArrayList<>();
        for (AssembledToken token : tokens) {
            TokenSpec spec = Schema.get().scope(scope).token(token.name());
            if (spec != null && spec.isFlag() && spec.group().equals(group) && hasKnownEffect(spec)) {
                phrases.add(Phrase.of(gist(spec.description(), token.name()), token));
            }
        }
        return phrases;
    }

    private static boolean hasKnownEffect(TokenSpec spec) {
        String description = spec.description();
        return !spec.isUnsure() && !description.contains("no effect") && !description.startsWith("Meant");
    }

    /** One argument of each token, in words. */
    public static List<Phrase> keywords(List<AssembledToken> tokens, int field) {
        return tokens.stream()
                .map(token -> Phrase.of(of(token.field(field)), token))
                .toList();
    }
}
