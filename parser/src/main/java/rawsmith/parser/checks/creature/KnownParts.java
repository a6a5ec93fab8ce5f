package rawsmith.parser.checks.creature;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The body parts of all a creature's castes, for checks of other objects that name them. */
public final class KnownParts {
    private final Set<Anatomy> anatomies = new LinkedHashSet<>();

    private KnownParts() {}

    /** Null if the creature has no body, or if something that its body is built from is not loaded. */
    public static @Nullable KnownParts of(ObjectMeaning creature, CheckContext context) {
        Survey survey = new Survey(creature, context);
        KnownParts parts = new KnownParts();
        for (Caste caste : survey.castes()) {
            if (caste.anatomy.body().size() > 0) {
                parts.anatomies.add(caste.anatomy);
            }
        }
        return survey.partsKnown && !parts.anatomies.isEmpty() ? parts : null;
    }

    /** Whether the selector whose BY_ word is at that field picks a part of any caste; true if it is malformed. */
    public boolean has(Fields token, int field) {
        PartSelector selector = PartSelector.at(token, field);
        if (selector == null || selector.isUnknownType()) {
            return true;
        }
        for (Anatomy anatomy : anatomies) {
            if (!anatomy.select(selector).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The categories, types or IDs that the selector at that field could name. */
    public Set<String> alternatives(Fields token, int field) {
        PartSelector selector = PartSelector.at(token, field);
        Set<String> values = new HashSet<>();
        if (selector != null) {
            for (Anatomy anatomy : anatomies) {
                values.addAll(anatomy.body().values(selector.criterion()));
            }
        }
        return values;
    }
}
