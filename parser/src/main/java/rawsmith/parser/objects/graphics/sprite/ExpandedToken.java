package rawsmith.parser.objects.graphics.sprite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.syntax.Token;

/** A token as the game reads it, which for a token of a template is after its ARG_ fields have been filled. */
public final class ExpandedToken {
    /** What {@link #number} gives for a field that does not start with a number. */
    public static final int NO_NUMBER = Integer.MIN_VALUE;

    public static final String PLACEHOLDER = "ARG_";

    /** A field as written. */
    public record Source(Token token, int field) {}

    private final Token token;
    private final @Nullable List<Source> filled;

    private ExpandedToken(Token token, @Nullable List<Source> filled) {
        this.token = token;
        this.filled = filled;
    }

    public static ExpandedToken of(Token token) {
        return new ExpandedToken(token, null);
    }

    /** The token with each field that names an argument replaced by that argument's values, up to a limit of fields. */
    public static ExpandedToken filled(Token token, Map<String, Token> arguments, int mostFields) {
        if (!hasPlaceholder(token)) {
            return of(token);
        }
        List<Source> sources = new ArrayList<>();
        for (int field = 0; field < token.fieldCount(); field++) {
            Token argument = field == 0 ? null : arguments.get(token.field(field));
            if (argument == null) {
                sources.add(new Source(token, field));
                continue;
            }
            for (int value = 1; value < argument.fieldCount() && sources.size() < mostFields; value++) {
                sources.add(new Source(argument, value));
            }
        }
        return new ExpandedToken(token, sources);
    }

    private static boolean hasPlaceholder(Token token) {
        for (int field = 1; field < token.fieldCount(); field++) {
            if (token.field(field).startsWith(PLACEHOLDER)) {
                return true;
            }
        }
        return false;
    }

    public Token token() {
        return token;
    }

    public String name() {
        return token.name();
    }

    /** Whether the line is one use of a template's token that has ARG_ fields. */
    public boolean isFilled() {
        return filled != null;
    }

    public int fieldCount() {
        return filled == null ? token.fieldCount() : filled.size();
    }

    /** A field, or the empty string past the last one. */
    public String field(int index) {
        if (filled == null) {
            return token.field(index);
        }
        return index < filled.size()
                ? filled.get(index).token().field(filled.get(index).field())
                : "";
    }

    /** The fields from an index on, up to the first empty one, where the game's list readers stop. */
    public List<String> fieldsFrom(int index) {
        List<String> fields = new ArrayList<>();
        for (int at = index; !field(at).isEmpty(); at++) {
            fields.add(field(at));
        }
        return fields;
    }

    /** Where a field is written: in the token itself or in an ARG_ token. Past the last field, where that one is. */
    public Source source(int index) {
        return filled == null ? new Source(token, index) : filled.get(Math.min(index, filled.size() - 1));
    }

    /** Reads as C's atoi does, except that a field with no digits gives {@link #NO_NUMBER}. */
    public int number(int index) {
        String text = field(index);
        return GameNumbers.startsWithNumber(text) ? Math.max(NO_NUMBER + 1, GameNumbers.readInt(text)) : NO_NUMBER;
    }

    public int numberOr(int index, int absent) {
        int number = number(index);
        return number == NO_NUMBER ? absent : number;
    }

    @Override
    public String toString() {
        return "[" + String.join(":", fieldsFrom(0)) + "]";
    }
}
