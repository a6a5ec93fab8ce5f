package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.syntax.Token;

/** The name and arguments of a token, whether it is written in a file or made by assembly. */
public interface Fields {
    /** The number of fields, the name included. */
    int fieldCount();

    /** Field 0 is the name. Past the last field, the empty string. */
    String field(int index);

    default String name() {
        return field(0);
    }

    /** The fields from that one on, as a new list. */
    default List<String> fieldsFrom(int first) {
        List<String> fields = new ArrayList<>(fieldCount());
        for (int i = first; i < fieldCount(); i++) {
            fields.add(field(i));
        }
        return fields;
    }

    /** The token in brackets. */
    default String text() {
        return "[" + String.join(":", fieldsFrom(0)) + "]";
    }

    static Fields of(Token token) {
        return new Fields() {
            @Override
            public int fieldCount() {
                return token.fieldCount();
            }

            @Override
            public String field(int index) {
                return token.field(index);
            }
        };
    }

    static Fields of(List<String> fields) {
        return new Fields() {
            @Override
            public int fieldCount() {
                return fields.size();
            }

            @Override
            public String field(int index) {
                return index < fields.size() ? fields.get(index) : "";
            }
        };
    }
}
