package rawsmith.parser.editing.form;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/**
 * One line of a form: a token that is written, inherited, or could be added.
 *
 * @param key tells it from the form's other rows, and lasts while its value changes
 * @param arguments null if the token is not set
 * @param own the token, if it is written in this section
 * @param origin where an inherited value comes from; beside an own token, what overrides that
 */
public record FormRow(
        String key,
        TokenSpec spec,
        String name,
        @Nullable List<String> arguments,
        @Nullable Token own,
        @Nullable Origin origin) {
    /** The key of the row for the token that opens the section. */
    static final String OPENING = "[";

    /** Ends the key of the row that adds another occurrence. */
    static final String ADDING = "+";

    /** A token elsewhere, and the ID of the object that it is written in. */
    public record Origin(String object, Path file, Span span) {}

    public boolean isSet() {
        return arguments != null;
    }

    /** Whether it is the blank row through which a token that may stand several times gets another occurrence. */
    public boolean isForAdding() {
        return arguments == null && key.endsWith(ADDING);
    }

    public boolean isRemovable() {
        return own != null && !key.equals(OPENING);
    }

    public boolean isInherited() {
        return own == null && origin != null;
    }

    /** An inherited value can be overridden, but an inherited flag or list item stays whatever is written here. */
    public boolean isChangeable() {
        return !isInherited() || !(spec.isFlag() || Form.accumulates(spec));
    }

    public String group() {
        return spec.group().isEmpty() ? "Other" : spec.group();
    }
}
