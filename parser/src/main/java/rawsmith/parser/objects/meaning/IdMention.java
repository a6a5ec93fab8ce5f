package rawsmith.parser.objects.meaning;

import java.util.List;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * An argument that defines an ID or refers to one.
 *
 * @param token the token; for one carried by a CV_NEW_TAG, the carried token
 * @param ownerId for an ID that is local to another object, that object's ID; empty if none was named
 * @param isTheSameForAllCallers whether a variation names the object itself, though after one of its arguments
 */
public record IdMention(
        AssembledToken token, Argument argument, ValueType.Id type, String ownerId, boolean isTheSameForAllCallers) {
    public IdMention(AssembledToken token, Argument argument, ValueType.Id type, String ownerId) {
        this(token, argument, type, ownerId, false);
    }

    public String id() {
        return argument.value();
    }

    /** The field of the source token that holds the ID. */
    public int sourceField() {
        return token.sourceField(argument.field());
    }

    /** Each thing that the slot allows the ID to be, this mention's type first. */
    public List<ValueType> alternatives() {
        List<ValueType> types = argument.slot().types();
        int first = 0;
        // IDs and text come last in a slot, and the first of them is the one that accepts the field.
        while (!(types.get(first) instanceof ValueType.Id)) {
            first++;
        }
        return first == 0 ? types : types.subList(first, types.size());
    }
}
