package rawsmith.parser.objects.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.syntax.Token;

/** What players call an object, as its own text says. A form that the object lacks is the singular. */
public record InGameName(String singular, String plural, String adjective) {
    private static final List<String> NAMING_TOKENS =
            List.of("NAME", "ALL_NAMES", "NOUN", "TISSUE_NAME", "IS_GEM", "STATE_NAME_ADJ", "STATE_NAME");

    /** Null for what has no name, such as a body or a civilization, whose NAME tokens are those of its positions. */
    public static @Nullable InGameName of(RawObject object) {
        if (object.role() != TokenSpec.Role.DEFINES || object.kind().equals("ENTITY")) {
            return null;
        }
        List<Token> tokens = object.tokens();
        for (String name : NAMING_TOKENS) {
            Token token = first(tokens, name);
            if (token != null) {
                return read(token, tokens);
            }
        }
        return null;
    }

    private static @Nullable InGameName read(Token token, List<Token> tokens) {
        boolean isState = token.name().startsWith("STATE_");
        String singular = token.field(isState ? 2 : 1);
        String plural = isState ? "" : token.field(2);
        String adjective = token.name().equals("NAME") ? token.field(3) : "";
        return singular.isEmpty()
                ? null
                : new InGameName(
                        singular,
                        or(plural, first(tokens, "NAME_PLURAL"), singular),
                        or(adjective, first(tokens, "ADJ"), singular));
    }

    /** STP and NP stand for a regular plural and for none. */
    private static String or(String written, @Nullable Token ownToken, String singular) {
        String form = written.isEmpty() && ownToken != null ? ownToken.field(1) : written;
        return form.equals("STP") ? singular + "s" : form.isEmpty() || form.equals("NP") ? singular : form;
    }

    private static @Nullable Token first(List<Token> tokens, String name) {
        for (Token token : tokens) {
            if (token.name().equals(name)) {
                return token;
            }
        }
        return null;
    }

    public List<String> forms() {
        return List.of(singular, plural, adjective);
    }
}
