package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;

/** A part of what a token takes. */
public sealed interface Parameter {
    /** One field, of the first of the types that accepts it. A {@link Choice} stands alone and brings further fields. */
    record Slot(String name, FixedList<ValueType> types) implements Parameter {
        /** The type that accepts the field, words and numbers before IDs and text; null if none does. */
        public @Nullable ValueType typeOf(String field) {
            for (int i = 0; i < types.size(); i++) {
                ValueType type = types.get(i);
                if (type.accepts(field)) {
                    return type;
                }
            }
            return null;
        }

        /** The fixed words that may stand here. */
        public List<String> words() {
            List<String> words = new ArrayList<>();
            for (ValueType type : types) {
                if (type instanceof ValueType.Literal literal) {
                    words.add(literal.word());
                } else if (type instanceof ValueType.OneOf oneOf) {
                    words.addAll(oneOf.set().words());
                } else if (type instanceof Choice choice) {
                    words.addAll(choice.keys());
                }
            }
            return words;
        }
    }

    /** A run of parameters declared as a {@code type}, such as {@code color}. */
    record Compound(String name, String typeName, List<Parameter> parameters) implements Parameter {}

    /** Parameters that may be left out, or repeated, together. */
    record Group(List<Parameter> parameters, boolean optional, boolean repeats) implements Parameter {}
}
