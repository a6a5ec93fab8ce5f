package rawsmith.parser.editing.navigation;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Place;

/**
 * Something that an ID names. Equal symbols are the same thing; the same word elsewhere may be another.
 *
 * @param reach GLOBAL for an object, LOCAL for a part of one, LABEL for a free label
 * @param definition where its ID is defined; null for a label, and for what is not loaded
 */
public record Symbol(ValueType.Reach reach, String kind, String id, @Nullable Place definition) {
    /** Such as "creature DOG". */
    public String label() {
        return SignatureText.words(kind) + " " + id;
    }
}
