package rawsmith.parser.editing.assist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;

/**
 * What to show for the field under the pointer. Everything is plain text.
 *
 * @param title the token's form, such as {@code [MAXAGE:min:max]}
 * @param notes lines on the argument: its name, its value in familiar units, what it refers to
 */
public record Hover(
        Span span, String title, String description, List<String> notes, Completion.@Nullable Picture picture) {}
