package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;

/** A creature's castes, and which of them each run of its tokens reaches. */
final class CasteSelections {
    /** Indexes of assembled tokens; the end is excluded. */
    record Range(int start, int end) {}

    /** From a token on, the first {@code count} of a list that may grow later. */
    private record Selection(int start, List<Caste> among, int count) {
        List<Caste> castes() {
            return among.subList(0, count);
        }
    }

    /** Caste tokens before the first CASTE are inherited by every caste declared later. */
    private final Caste inherited;

    private final Map<String, Caste> byId = new HashMap<>();
    private final List<Caste> declared = new ArrayList<>();
    private final List<Selection> selections = new ArrayList<>();
    private List<Caste> selected = new ArrayList<>();
    private boolean allSelected;

    CasteSelections(Caste blank) {
        inherited = blank;
        selected.add(blank);
        selections.add(new Selection(0, selected, 1));
    }

    /** Follows a CASTE, USE_CASTE or SELECT token. False if it names a caste that is not there. */
    boolean follow(AssembledToken token, int index) {
        boolean found = select(token, index);
        selections.add(new Selection(index, selected(), selected().size()));
        return found;
    }

    private boolean select(AssembledToken token, int index) {
        String id = token.field(1);
        if (token.name().equals("SELECT_CASTE") && id.equals("ALL")) {
            allSelected = true;
            return true;
        }
        Caste caste = byId.get(id);
        Caste source =
                switch (token.name()) {
                    case "CASTE" -> inherited;
                    case "USE_CASTE" -> byId.get(token.field(2));
                    default -> null;
                };
        if (caste == null && source != null) {
            caste = new Caste(source, token, index);
            byId.put(id, caste);
            declared.add(caste);
        }
        if (!token.name().equals("SELECT_ADDITIONAL_CASTE")) {
            allSelected = false;
            selected = new ArrayList<>(2);
        }
        if (caste != null && !selected.contains(caste)) {
            selected.add(caste);
        }
        return caste != null;
    }

    List<Caste> selected() {
        return allSelected ? all() : selected;
    }

    List<Caste> all() {
        return declared.isEmpty() ? List.of(inherited) : Collections.unmodifiableList(declared);
    }

    Caste named(String id) {
        return byId.getOrDefault(id, inherited);
    }

    /** Null unless the token at that index selects exactly one caste. */
    @Nullable
    Caste selectedAloneBy(int index) {
        for (Selection selection : selections) {
            if (selection.start == index && index > 0 && selection.count == 1) {
                return selection.among.get(0);
            }
        }
        return null;
    }

    /** Where the caste was selected, or before it was declared the one that it is a copy of. In order. */
    List<Range> rangesOf(Caste caste, int tokenCount) {
        List<Range> ranges = new ArrayList<>();
        int end = tokenCount;
        for (int i = selections.size() - 1; i >= 0; i--) {
            Selection selection = selections.get(i);
            caste = caste.asItWasAt(selection.start);
            if (selection.castes().contains(caste)) {
                ranges.add(new Range(selection.start, end));
            }
            end = selection.start;
        }
        Collections.reverse(ranges);
        return ranges;
    }
}
