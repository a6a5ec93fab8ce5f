package rawsmith.parser.model;

import java.util.List;

/**
 * An object as the game assembles it, after copies, variations, templates and patches. Immutable; nothing in it is
 * null. {@link Models} gives its values by name and by type.
 *
 * @param kind the token that defines such objects, such as CREATURE or ITEM_WEAPON
 * @param source where it is defined
 */
public record RawObject(String kind, String id, Source source, List<Entry> entries) {
    /** Copies the list. */
    public RawObject {
        entries = List.copyOf(entries);
    }
}
