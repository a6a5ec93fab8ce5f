package rawsmith.parser.editing.assist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** A few words on an object, taken from its own text. */
final class ObjectSummary {
    private ObjectSummary() {}

    /** Its description, or else its name; empty if it has neither. */
    static String of(RawObject object) {
        for (String name : List.of("DESCRIPTION", "NAME", "ALL_NAMES", "NOUN", "FILE")) {
            Token token = first(object, name);
            if (token != null) {
                return token.field(1);
            }
        }
        Token state = first(object, "STATE_NAME_ADJ");
        return state == null ? "" : state.field(2);
    }

    private static @Nullable Token first(RawObject object, String name) {
        for (Token token : object.blocks().get(0).tokens()) {
            if (token.name().equals(name)) {
                return token;
            }
        }
        return null;
    }
}
