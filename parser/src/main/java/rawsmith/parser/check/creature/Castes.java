package rawsmith.parser.check.creature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.assembly.AssembledToken;

/** A creature's castes, and which of them its next caste token will reach. */
final class Castes {
    /** Caste tokens before the first CASTE are inherited by every caste declared later. */
    private final Caste inherited = new Caste(null);

    private final Map<String, Caste> declared = new LinkedHashMap<>();
    private final List<Caste> selected = new ArrayList<>(List.of(inherited));
    private boolean allSelected;

    /** Follows a CASTE, USE_CASTE or SELECT token. False if it names a caste that is not there. */
    boolean follow(AssembledToken token) {
        String id = token.field(1);
        boolean adds = token.name().equals("SELECT_ADDITIONAL_CASTE");
        if (token.name().equals("SELECT_CASTE") && id.equals("ALL")) {
            allSelected = true;
            return true;
        }
        Caste caste = declared.get(id);
        Caste source =
                switch (token.name()) {
                    case "CASTE" -> inherited;
                    case "USE_CASTE" -> declared.get(token.field(2));
                    default -> null;
                };
        if (caste == null && source != null) {
            caste = source.derive(token);
            declared.put(id, caste);
        }
        if (!adds) {
            allSelected = false;
            selected.clear();
        }
        if (caste != null) {
            selected.add(caste);
        }
        return caste != null;
    }

    Collection<Caste> selected() {
        return allSelected ? all() : selected;
    }

    /** A creature that declares no caste has one all the same. */
    Collection<Caste> all() {
        return declared.isEmpty() ? List.of(inherited) : declared.values();
    }
}
