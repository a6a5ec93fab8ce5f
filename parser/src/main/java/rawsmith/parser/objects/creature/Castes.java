package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.objects.assembly.AssembledToken;

/** A creature's castes, and which of them its next caste token will reach. */
public final class Castes<C extends Castes.Derivable<C>> {
    /** What a reader of the tokens keeps about one caste. */
    public interface Derivable<C> {
        /** The caste that this CASTE or USE_CASTE declares, which starts as a copy. */
        C derive(AssembledToken declaration);
    }

    /** Caste tokens before the first CASTE are inherited by every caste declared later. */
    private final C inherited;

    private final Map<String, C> declared = new LinkedHashMap<>();
    private final List<C> selected = new ArrayList<>();
    private boolean allSelected;

    public Castes(C blank) {
        inherited = blank;
        selected.add(blank);
    }

    /** Follows a CASTE, USE_CASTE or SELECT token. False if it names a caste that is not there. */
    public boolean follow(AssembledToken token) {
        String id = token.field(1);
        boolean adds = token.name().equals("SELECT_ADDITIONAL_CASTE");
        if (token.name().equals("SELECT_CASTE") && id.equals("ALL")) {
            allSelected = true;
            return true;
        }
        C caste = declared.get(id);
        C source =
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

    public Collection<C> selected() {
        return allSelected ? all() : selected;
    }

    /** A creature that declares no caste has one all the same. */
    public Collection<C> all() {
        return declared.isEmpty() ? List.of(inherited) : declared.values();
    }

    /** The IDs, in the order declared. */
    public List<String> ids() {
        return List.copyOf(declared.keySet());
    }

    /** For an ID that was not declared, what every caste starts from. */
    public C named(String id) {
        return declared.getOrDefault(id, inherited);
    }
}
